package opennlp.uima;

import java.io.File;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.collection.CasConsumer;
import org.apache.uima.collection.CollectionReader;

/** Finds the components of this module. */
final class Components {
  private static final Path SOURCES = Path.of("src/main/java");

  private Components() {}

  /** Returns every annotator, trainer and reader that a user can name, by name. */
  static List<Class<?>> all() throws Exception {
    List<Class<?>> found = new ArrayList<>();
    try (Stream<Path> files = Files.walk(SOURCES)) {
      for (Path file :
          files.filter(each -> each.getFileName().toString().matches("\\w+\\.java")).toList()) {
        Class<?> type =
            Class.forName(
                SOURCES
                    .relativize(file)
                    .toString()
                    .replaceAll("\\.java$", "")
                    .replace(File.separatorChar, '.'));
        if (Modifier.isPublic(type.getModifiers())
            && !Modifier.isAbstract(type.getModifiers())
            && Stream.of(AnalysisComponent.class, CasConsumer.class, CollectionReader.class)
                .anyMatch(kind -> kind.isAssignableFrom(type))) {
          found.add(type);
        }
      }
    }
    found.sort(Comparator.comparing(Class::getName));
    return found;
  }
}
