package opennlp.engine.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

class GzipTest {
  private static InputStream packed(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return new ByteArrayInputStream(bytes.toByteArray());
  }

  @Test
  void readsJoinedFilesFromAPipeThatPausesBetweenThem() throws IOException {
    // Like such a pipe, this stream has no bytes available at the end of each part.
    InputStream pipe = new SequenceInputStream(packed("One. "), packed("Two."));

    assertThat(Gzip.unpacked(pipe).readAllBytes()).asString(UTF_8).isEqualTo("One. Two.");
  }
}
