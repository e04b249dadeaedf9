package opennlp.tools.util.ext;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import opennlp.tools.namefind.BilouCodec;
import opennlp.tools.tokenize.Tokenizer;
import opennlp.tools.util.SequenceCodec;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExtensionLoaderTest {
  private static final AtomicBoolean INITIALISED = new AtomicBoolean();

  private final ClassLoader before = Thread.currentThread().getContextClassLoader();
  @TempDir Path folder;

  /** A kind of the user's own. */
  public interface Greeter {}

  /** A provider. */
  public static final class Polite implements Greeter {}

  /** A singleton. */
  public static final class Only implements Greeter {
    public static final Only INSTANCE = new Only();

    private Only() {}
  }

  /** Fails to start. */
  public static final class Broken implements Greeter {
    public Broken() {
      throw new IllegalStateException("no words");
    }
  }

  static final class Bystander {
    static {
      INITIALISED.set(true);
    }
  }

  @AfterEach
  void restoreTheLoader() {
    Thread.currentThread().setContextClassLoader(before);
  }

  private void declare(String provider) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(Greeter.class.getName()), provider);
    Thread.currentThread()
        .setContextClassLoader(new URLClassLoader(new URL[] {folder.toUri().toURL()}, before));
  }

  @Test
  void aClassNameGivesANewObjectEachTime() {
    String name = BilouCodec.class.getName();
    Object codec = ExtensionLoader.instantiateExtension(SequenceCodec.class, name);

    assertThat(codec)
        .isInstanceOf(BilouCodec.class)
        .isNotSameAs(ExtensionLoader.instantiateExtension(SequenceCodec.class, name));
  }

  @Test
  void aSingletonGivesItsInstance() {
    assertThat(ExtensionLoader.instantiateExtension(Greeter.class, Only.class.getName()))
        .isSameAs(Only.INSTANCE);
  }

  @Test
  void aClassOfAnotherKindIsRefusedBeforeAnyOfItsCodeRuns() {
    assertThatThrownBy(
            () -> ExtensionLoader.instantiateExtension(Tokenizer.class, Bystander.class.getName()))
        .isInstanceOf(ExtensionNotLoadedException.class)
        .hasMessageContaining("where a Tokenizer belongs");
    assertThat(INITIALISED).isFalse();
  }

  @Test
  void aConstructorsFailureIsReported() {
    assertThatThrownBy(
            () -> ExtensionLoader.instantiateExtension(Greeter.class, Broken.class.getName()))
        .isInstanceOf(ExtensionNotLoadedException.class)
        .hasMessageContaining("no words");
  }

  @Test
  void providersAreFoundThroughTheThreadsLoader() throws IOException {
    assertThat(ExtensionLoader.instantiateExtensions(Greeter.class)).isEmpty();

    declare(Polite.class.getName());

    assertThat(ExtensionLoader.instantiateExtensions(Greeter.class))
        .singleElement()
        .isInstanceOf(Polite.class);
  }

  @Test
  void aFaultyDeclarationIsNamedAndHidesNoClass() throws IOException {
    declare("org.example.Gone");

    assertThatThrownBy(() -> ExtensionLoader.instantiateExtensions(Greeter.class))
        .isInstanceOf(ExtensionNotLoadedException.class)
        .hasMessageContaining("org.example.Gone");
    assertThat(ExtensionLoader.instantiateExtension(Greeter.class, Polite.class.getName()))
        .isInstanceOf(Polite.class);
  }

  @Test
  void withNothingButTheJdkAMissingClassIsReportedAsSuch() throws Exception {
    URL engine = ExtensionLoader.class.getProtectionDomain().getCodeSource().getLocation();
    try (var alone = new URLClassLoader(new URL[] {engine}, ClassLoader.getPlatformClassLoader())) {
      var instantiate =
          alone
              .loadClass(ExtensionLoader.class.getName())
              .getMethod("instantiateExtension", Class.class, String.class);

      assertThatThrownBy(() -> instantiate.invoke(null, Runnable.class, "org.example.Gone"))
          .cause()
          .hasMessageContainingAll("org.example.Gone", "Put the jar that holds it");
    }
  }
}
