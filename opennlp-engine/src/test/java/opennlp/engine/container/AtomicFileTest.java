package opennlp.engine.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @Test
  void aFailedWriteLeavesTheOldFileAndNoDraft(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("model.bin"), "old");
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write(new byte[1 << 20]);
                      throw new IOException("disk full");
                    }))
        .hasMessage("disk full");
    assertThat(folder.toFile().list()).containsExactly("model.bin");
    assertThat(Files.readString(file)).isEqualTo("old");

    AtomicFile.write(file, out -> out.write('n'));
    assertThat(Files.readString(file)).isEqualTo("n");
  }
}
