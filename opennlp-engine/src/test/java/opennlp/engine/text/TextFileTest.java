package opennlp.engine.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
  private static List<String> lines(byte[] bytes, Charset encoding) throws IOException {
    TextFile file = new TextFile(new ByteArrayInputStream(bytes), "in.txt", encoding);
    List<String> lines = new ArrayList<>();
    for (String line = file.readLine(); line != null; line = file.readLine()) {
      lines.add(line);
    }
    return lines;
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "windows-1252,false"
  })
  void detectsEncodingsAndLineEnds(Charset encoding, boolean mark) throws IOException {
    byte[] bytes = ((mark ? "\uFEFF" : "") + "one\r\n\rJosé’s\nlast").getBytes(encoding);
    assertThat(lines(bytes, null)).containsExactly("one", "", "José’s", "last");
    assertThat(lines(bytes, encoding)).containsExactly("one", "", "José’s", "last");
  }

  @Test
  void unpacksGzipAndJoinsLinesAcrossBuffers() throws IOException {
    List<String> lines = IntStream.range(0, 40_000).mapToObj(i -> "é😀".repeat(i % 4)).toList();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write((String.join("\r\n", lines) + "\r\n").getBytes(UTF_8));
    }
    assertThat(lines(bytes.toByteArray(), null)).isEqualTo(lines);
    assertThatThrownBy(() -> lines(Arrays.copyOf(bytes.toByteArray(), 200), null))
        .hasMessageContaining("cut off");
  }

  @Test
  void aGivenEncodingIsStrict() {
    assertThatThrownBy(() -> lines("a\nb\nJosé\n".getBytes(ISO_8859_1), UTF_8))
        .hasMessageStartingWith("in.txt:3: The byte 0xE9 is not valid UTF-8")
        .hasMessageContaining("-encoding");
  }

  @Test
  void mixedEncodingsAndBinaryFilesAreRefused() {
    byte[] mixed = {(byte) 0xC3, (byte) 0xA9, '\n', (byte) 0xE9, 'a', 'b'};
    assertThatThrownBy(() -> TextFile.read(new ByteArrayInputStream(mixed), "in.txt", null))
        .hasMessageStartingWith("in.txt:2:");
    assertThatThrownBy(() -> lines(new byte[] {(byte) 0x89, 'P', 'N', 'G', 0, 0, 0, 13}, null))
        .hasMessageContaining("binary");
  }

  @Test
  void whitespaceIsJavasAndTheNoBreakSpaces() {
    assertThat(IntStream.range(0, 0x10000).filter(Chars::isWhitespace))
        .isEqualTo(
            IntStream.range(0, 0x10000)
                .filter(
                    c ->
                        Character.isWhitespace(c)
                            || Character.getType(c) == Character.SPACE_SEPARATOR)
                .boxed()
                .toList());
  }
}
