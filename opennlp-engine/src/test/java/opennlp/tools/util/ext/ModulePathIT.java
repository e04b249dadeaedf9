package opennlp.tools.util.ext;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.spi.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar as a named module, beside a user's module that exports nothing. */
class ModulePathIT {
  private static Path origin(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  @Test
  void aProviderIsFoundByNameThoughItsPackageIsHidden(@TempDir Path folder) throws Exception {
    Path engine = origin(ExtensionLoader.class);
    Path descriptor =
        Files.writeString(
            folder.resolve("module-info.java"),
            """
            module mine {
              requires org.apache.opennlp.tools;
              provides opennlp.tools.postag.POSTaggerFactory with mine.Hidden;
            }
            """);
    Path source =
        Files.writeString(
            folder.resolve("Hidden.java"),
            "package mine; public class Hidden extends opennlp.tools.postag.POSTaggerFactory {}");
    Path classes = folder.resolve("classes");
    String modules = engine + File.pathSeparator + origin(Nullable.class);
    String[] arguments = {"-p", modules, "-d", classes + "", descriptor + "", source + ""};
    assertThat(ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, arguments))
        .isZero();
    ModuleLayer boot = ModuleLayer.boot();
    ClassLoader loader =
        boot.defineModulesWithOneLoader(
                boot.configuration()
                    .resolve(ModuleFinder.of(engine, classes), ModuleFinder.of(), Set.of("mine")),
                ClassLoader.getPlatformClassLoader())
            .findLoader("mine");
    Class<?> kind = loader.loadClass("opennlp.tools.postag.POSTaggerFactory");
    Class<?> extensions = loader.loadClass(ExtensionLoader.class.getName());

    Object named =
        extensions
            .getMethod("instantiateExtension", Class.class, String.class)
            .invoke(null, kind, "mine.Hidden");
    Object all = extensions.getMethod("instantiateExtensions", Class.class).invoke(null, kind);

    assertThat(named.getClass().getName()).isEqualTo("mine.Hidden");
    assertThat((List<?>) all).singleElement().hasSameClassAs(named);
  }
}
