package opennlp.pear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import opennlp.tools.postag.POSTaggerFactory;
import opennlp.tools.util.SequenceValidator;
import org.apache.uima.pear.tools.PackageBrowser;
import org.apache.uima.pear.tools.PackageInstaller;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A model whose factory, and a provider that it asks for, are in the PEAR and nowhere else. */
class ExtensionsIT {
  private static final String SOURCE =
      """
      package mine;

      import opennlp.tools.util.SequenceValidator;
      import opennlp.tools.util.ext.ExtensionLoader;

      public class Factory extends opennlp.tools.postag.POSTaggerFactory {
        @SuppressWarnings("unchecked")
        public SequenceValidator<String> getSequenceValidator() {
          return ExtensionLoader.instantiateExtensions(SequenceValidator.class).get(0);
        }

        public static class VerbsOnly implements SequenceValidator<String> {
          public boolean validSequence(int index, String[] words, String[] tags, String tag) {
            return tag.equals("VBD");
          }
        }
      }
      """;

  @TempDir static Path home;
  private static Path pear;
  private static Models models;

  @BeforeAll
  static void build() throws Exception {
    models = new Models(Files.createDirectory(home.resolve("models")));
    Path classes = home.resolve("classes");
    Files.writeString(
        Files.createDirectories(classes.resolve("META-INF/services"))
            .resolve(SequenceValidator.class.getName()),
        "mine.Factory$VerbsOnly");
    Path source = Files.writeString(home.resolve("Factory.java"), SOURCE);
    Path jar = models.folder().resolve("my classes.jar");
    run("javac", "-proc:none", "-cp", System.getProperty("java.class.path"), "-d", classes, source);
    run("jar", "cf", jar, "-C", classes, ".");
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, before)) {
      Thread.currentThread().setContextClassLoader(loader);
      models.tagger(
          "tags.bin", Models.PENN, POSTaggerFactory.create("mine.Factory", null, null, null));
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
    pear = home.resolve("own.pear");
    create(pear, models.folder());
  }

  private static void create(Path file, Path folder) throws Exception {
    CreatePear.create(Ant.SUITE, file, "own", folder, line -> {});
  }

  private static void run(String tool, Object... arguments) {
    String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, words))
        .isZero();
  }

  @Test
  void bothAreFoundThoughTheHostHasAnEngineOfItsOwn(@TempDir Path folder) throws Exception {
    PackageBrowser installed =
        PackageInstaller.installPackage(folder.toFile(), pear.toFile(), true);

    List<String> annotations = Host.annotations(Host.run(Host.specifier(installed)));

    assertThat(annotations)
        .filteredOn(line -> line.startsWith("Token"))
        .isNotEmpty()
        .allMatch(line -> line.contains("pos=VBD"));
  }

  @Test
  void aMissingOrDamagedJarFailsTheBuild(@TempDir Path folder) throws IOException {
    Files.copy(models.folder().resolve("tags.bin"), folder.resolve("tags.bin"));
    assertThatThrownBy(() -> create(folder.resolve("x.pear"), folder))
        .hasMessageContaining("mine.Factory");

    Files.writeString(folder.resolve("mine.jar"), "<html>Not found</html>");
    assertThatThrownBy(() -> create(folder.resolve("x.pear"), folder))
        .hasMessageContaining("mine.jar cannot be packed");
  }
}
