package opennlp.uima.internal;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.uima.UimaContext;
import org.apache.uima.UimaContextAdmin;
import org.jspecify.annotations.Nullable;

/** Resolves the parameters for files that are written or listed, and so cannot be URLs. */
public final class LocalFiles {
  private LocalFiles() {}

  /** Returns the file in the working directory, or else the first of that name on the data path. */
  public static Path find(UimaContext context, String name) {
    Path given = Path.of(name);
    return Stream.concat(Stream.of(given), folders(context).map(folder -> folder.resolve(given)))
        .filter(Files::exists)
        .findFirst()
        .orElse(given);
  }

  /** Returns the folder for new files, which by default is the working directory. */
  public static Path outputFolder(UimaContext context) {
    return folders(context).findFirst().orElse(Path.of(""));
  }

  @SuppressWarnings("deprecation") // Its successor is not in UIMA 3.5, which DKPro Core brings.
  private static Stream<Path> folders(UimaContext context) {
    return ((UimaContextAdmin) context)
        .getResourceManager().getDataPathElements().stream().map(Path::of);
  }

  /** Returns the encoding that a parameter names, or null if it is not set. */
  public static @Nullable Charset encoding(String parameter, @Nullable String name) {
    try {
      return name == null ? null : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "parameter "
              + parameter
              + " is \""
              + name
              + "\", but Java has no such encoding. Name one such as UTF-8 or ISO-8859-1.",
          e);
    }
  }
}
