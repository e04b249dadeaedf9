package opennlp.engine.corpus;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import opennlp.engine.text.Chars;
import opennlp.tools.util.MarkableFileInputStreamFactory;
import opennlp.tools.util.PlainTextByLineStream;
import org.jspecify.annotations.Nullable;

/** The files of a corpus that fills a folder. */
public final class CorpusFiles {
  private static final String GZIP = ".gz";

  private CorpusFiles() {}

  /**
   * The files of a folder in order of path, without hidden ones. A file stands for itself.
   *
   * @param wanted tests what {@link #plainName} returns, in lower case
   * @param kind what the error calls a wanted file, if there is none
   */
  public static List<Path> list(
      Path folder, boolean recursive, Predicate<String> wanted, String kind) throws IOException {
    if (!Files.exists(folder)) {
      throw new FileNotFoundException(folder.toAbsolutePath() + ": no such file or folder.");
    }
    if (!Files.isDirectory(folder)) {
      return List.of(folder);
    }
    List<Path> files = new ArrayList<>();
    Files.walkFileTree(
        folder,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        recursive ? Integer.MAX_VALUE : 1,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
            return inner.equals(folder) || isVisible(inner)
                ? FileVisitResult.CONTINUE
                : FileVisitResult.SKIP_SUBTREE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (!attributes.isDirectory()
                && isVisible(file)
                && wanted.test(Chars.lower(plainName(file)))) {
              files.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
            if (e instanceof FileSystemLoopException) {
              return FileVisitResult.CONTINUE;
            }
            throw e;
          }
        });
    if (files.isEmpty()) {
      throw new FileNotFoundException(
          folder
              + ": This folder has no "
              + kind
              + (recursive ? "." : ". Its subfolders were not searched."));
    }
    files.sort(Comparator.comparing(Path::toString));
    return withoutPackedCopies(files);
  }

  /** A file that was unpacked beside its gzip form would otherwise count twice. */
  private static List<Path> withoutPackedCopies(List<Path> files) {
    Set<Path> all = Set.copyOf(files);
    return files.stream()
        .filter(
            file -> {
              Path plain = file.resolveSibling(plainName(file));
              return plain.equals(file) || !all.contains(plain);
            })
        .toList();
  }

  private static boolean isVisible(Path file) {
    return !String.valueOf(file.getFileName()).startsWith(".");
  }

  /** The name of a file, without {@code .gz}. */
  public static String plainName(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.endsWith(GZIP) ? name.substring(0, name.length() - GZIP.length()) : name;
  }

  /** Opens a file. With a null encoding, it is detected. */
  public static Lines lines(Path file, @Nullable Charset encoding) throws IOException {
    return new Lines(
        new PlainTextByLineStream(new MarkableFileInputStreamFactory(file.toFile()), encoding));
  }
}
