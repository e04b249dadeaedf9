package opennlp.tools.cmdline;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnnotateLinesTest {
  private static final String TWO =
      """
      {"id": "a b", "text": "José sings.", "more": {"text": [1]}}

      {"text": "Cats\\nsleep.", "id": 7}
      """;

  @TempDir Path root;

  private static Run annotate(Object... args) {
    return Run.annotate(
        "", Stream.concat(Stream.of("-layers", "tokens"), Stream.of(args)).toArray());
  }

  private static List<String> ids(String json) {
    return json.lines()
        .map(line -> JsonParser.parseString(line).getAsJsonObject().get("id").getAsString())
        .toList();
  }

  @Test
  void eachLineIsADocument() throws IOException {
    Path file = Files.writeString(root.resolve("in.jsonl"), TWO + "{\"text\": \"Owls hunt.\"}");

    assertThat(annotate(file).out().lines().filter(line -> line.matches("# (newdoc|text).*")))
        .containsExactly(
            "# newdoc id = a_b",
            "# text = José sings.",
            "# newdoc id = 7",
            "# text = Cats sleep.",
            "# newdoc id = in.jsonl:4",
            "# text = Owls hunt.");
  }

  @Test
  void theFieldsAndTheKindOfInputCanBeNamed() {
    Run run =
        Run.annotate(
            "{\"url\": \"u\", \"body\": \"Hi.\"}",
            (Object[]) "-layers tokens -input jsonl -idField url -textField body".split(" "));

    assertThat(run.out()).contains("# newdoc id = u\n", "# text = Hi.\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM"})
  void encodingLineEndsAndGzipChangeNothing(String encoding) throws IOException {
    Path file = root.resolve("in.ndjson.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(TWO.replace("\n", "\r\n").getBytes(Charset.forName(encoding)));
    }

    assertThat(annotate(file).out())
        .contains("José")
        .isEqualTo(annotate(Files.writeString(root.resolve("in.jsonl"), "\uFEFF" + TWO)).out());
  }

  @Test
  void badLinesAreNamedAndListedAndTheRestIsWritten() throws IOException {
    String lines =
        """
        {"id": "first", "text": "Fine."}
        {"id": "x", "text": "cut
        ["text"]
        {"id": "x", "text": 5}
        {"id": {}, "text": "Hi."}
        {"id": "x", "text": "José in Latin-1."}
        {"text": "One."} {"text": "Two."}
        {"id": "last", "text": "Fine."}
        """;
    Path file =
        Files.writeString(root.resolve("in.jsonl"), lines.replace("\n", "\r\n"), ISO_8859_1);
    Path out = root.resolve("out");

    Run run = annotate("-format", "json", "-out", out, file);

    List<String> listed = Files.readAllLines(out.resolve("in.jsonl.json.failed"));
    assertThat(String.join("\n", listed))
        .containsSubsequence(
            "in.jsonl:2: is not valid JSON near column 25",
            "in.jsonl:3: is no JSON object",
            "in.jsonl:4: has no string in the field \"text\"",
            "in.jsonl:5: the field \"id\" is no string",
            "in.jsonl:6: has bytes that are no text",
            "in.jsonl:7: is not valid JSON");
    assertThat(run.status()).isEqualTo(255);
    assertThat(run.err()).contains(listed).contains("6 of 8");
    assertThat(ids(Files.readString(out.resolve("in.jsonl.json"))))
        .containsExactly("first", "last");

    Run resumed = annotate("-format", "json", "-out", out, "-resume", file);

    assertThat(resumed.status()).isEqualTo(255);
    assertThat(resumed.err()).contains("in.jsonl.json.failed", "annotated: 0.");

    Files.writeString(file, TWO);
    Files.setLastModifiedTime(out.resolve("in.jsonl.json"), FileTime.fromMillis(1000));

    assertThat(annotate("-format", "json", "-out", out, "-resume", file).status()).isZero();
    assertThat(out.toFile().list()).containsExactly("in.jsonl.json");
    assertThat(ids(Files.readString(out.resolve("in.jsonl.json")))).containsExactly("a b", "7");
  }

  @Test
  void manyLinesKeepTheirOrderOnAnyNumberOfThreads() throws IOException {
    List<String> ids = IntStream.range(0, 1500).mapToObj(Integer::toString).toList();
    Path file = root.resolve("in.jsonl");
    Files.write(file, ids.stream().map(id -> "{\"id\":" + id + ",\"text\":\"Hi.\"}").toList());

    assertThat(ids(annotate("-format", "json", "-threads", 4, file).out())).isEqualTo(ids);
  }

  @Test
  void aGzipFileThatIsCutOffKeepsItsStartAndFails() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(TWO.repeat(300).getBytes(UTF_8));
    }
    Path file = root.resolve("in.jsonl.gz");
    Files.write(file, Arrays.copyOf(bytes.toByteArray(), bytes.size() - 12));

    Run run = annotate(file);

    assertThat(run.status()).isEqualTo(255);
    assertThat(run.err()).containsPattern("in.jsonl.gz:\\d+: cannot be read from here on");
    assertThat(run.out()).contains("José");
  }

  @Test
  void xmiGetsAFilePerLine() throws IOException {
    Path file = Files.writeString(root.resolve("in.jsonl"), TWO);
    Path folder = root.resolve("in.jsonl.xmi");

    annotate("-format", "xmi", "-out", root, file);
    Files.delete(folder.resolve("3.xmi"));
    Run resumed = annotate("-format", "xmi", "-out", root, "-resume", root);

    assertThat(resumed.err()).contains("annotated: 1.");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("1.xmi", "3.xmi");
    assertThat(folder.resolve("1.xmi")).content(UTF_8).contains("José sings.");
    assertThat(annotate("-format", "xmi", file).err()).contains("Add -out");
  }
}
