package opennlp.pear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.tools.ant.BuildException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AntIT {
  @TempDir Path folder;

  @Test
  void itFirstRunsMavenIfNothingIsBuiltAndThenWritesTheBytesOfTheMavenBuild() throws IOException {
    Path checkout = freshCheckout();
    Path maven =
        Files.writeString(
            folder.resolve("mvn"),
            "#!/bin/sh\necho \"$@\" > arguments\nmkdir pear\nln -s '"
                + Ant.MAVENS_PEAR.getParent()
                + "' pear/target\n");
    assertThat(maven.toFile().setExecutable(true)).isTrue();

    Ant.run(checkout, folder, Map.of("maven", maven.toString(), "pear", "again.pear"));

    assertThat(checkout.resolve("arguments")).content().endsWith("-pl pear -am package\n");
    assertThat(Files.mismatch(folder.resolve("again.pear"), Ant.MAVENS_PEAR)).isEqualTo(-1);
    Files.delete(checkout.resolve("pear/target"));
  }

  @Test
  void withNothingBuiltAndNoMavenItSaysSo() throws IOException {
    Path checkout = freshCheckout();
    Map<String, String> properties = Map.of("maven", folder.resolve("missing").toString());

    assertThatThrownBy(() -> Ant.run(checkout, folder, properties))
        .isInstanceOf(BuildException.class)
        .hasMessageContainingAll("Nothing is built in " + checkout, "Install Maven");
  }

  @Test
  void aFolderWithoutModelsFailsTheBuildAndLeavesTheOldPear() throws IOException {
    Path old = Files.writeString(folder.resolve("OpenNlpTextAnalyzer.pear"), "old");
    Files.createDirectory(folder.resolve("empty"));

    assertThatThrownBy(() -> Ant.run(Ant.SUITE, folder, Map.of("models", "empty")))
        .isInstanceOf(BuildException.class)
        .hasMessageContaining("empty has no models. Put .bin files such as en-sent.bin");
    assertThat(old).hasContent("old");
  }

  private Path freshCheckout() throws IOException {
    Path checkout = folder.resolve("a checkout");
    Files.createDirectories(checkout.resolve("ant"));
    for (String file : new String[] {"ant/createPear.xml", "LICENSE"}) {
      Files.copy(Ant.SUITE.resolve(file), checkout.resolve(file));
    }
    return checkout;
  }
}
