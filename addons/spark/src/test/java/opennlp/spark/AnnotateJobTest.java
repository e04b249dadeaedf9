package opennlp.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnnotateJobTest {
  private final SparkSession spark = LocalSpark.session();
  private final StringWriter messages = new StringWriter();

  @TempDir Path input;
  @TempDir Path results;

  @Test
  void readsTextFilesAsPeopleSaveThem() throws IOException {
    Files.writeString(input.resolve("a 100% [é].txt"), "Café.\r\n", UTF_16);
    Files.writeString(input.resolve("b.txt"), "Café.", ISO_8859_1);
    Files.createFile(input.resolve("c-empty.txt"));
    pack(Files.createDirectory(input.resolve("d")).resolve("packed.txt.gz"), "Café.");
    Files.write(input.resolve("e.png"), new byte[] {-119, 'P', 'N', 'G', 0, 0, 0, 13, 0, 1, 2});
    pack(input.resolve("f-huge.gz"), "a ".repeat(8_000_000));

    assertThat(run()).isZero();

    List<Row> rows = written("id", "text", "error");
    assertThat(rows)
        .map(row -> row.getString(1))
        .containsExactly("Café.\r\n", "Café.", "", "Café.", null, null);
    assertThat(rows.get(0).getString(0)).isEqualTo("file:" + input + "/a 100% [é].txt");
    assertThat(rows.subList(0, 4)).allMatch(row -> row.isNullAt(2));
    assertThat(rows.get(4).getString(2)).contains("e.png", "binary file");
    assertThat(rows.get(5).getString(2)).contains("f-huge.gz: has too many characters");
    assertThat(messages.toString()).contains("Wrote 6 documents", "2 could not be annotated");
  }

  @Test
  void holdsTextFilesToAGivenEncoding() throws IOException {
    Files.writeString(input.resolve("a.txt"), "One.\nCafé.", ISO_8859_1);

    assertThat(run("-encoding", "UTF-8")).isZero();

    assertThat(written("error").get(0).getString(0)).contains("a.txt:2");
  }

  @Test
  void readsJsonLinesAndKeepsARowForEachBadLine() throws IOException {
    Files.writeString(
        input.resolve("news.jsonl"),
        """
        {"url": 1, "the.body": "It rains.\\n\\nWe stay.", "other": []}

        {"url": "2", "title": "No body"}
        {"url": "3", "the.body": "Cut sho
        {"url": "4", "the.body": "Café"}
        """,
        ISO_8859_1);

    assertThat(run("-input", "jsonl", "-idField", "url", "-textField", "the.body")).isZero();

    List<Row> rows =
        written("nvl(url, regexp_extract(error, 'url....(.)'))", "error", "size(sentences)");
    assertThat(rows).map(row -> row.getString(0)).containsExactly("1", "2", "3", "4");
    assertThat(rows.get(0).toString()).isEqualTo("[1,null,2]");
    assertThat(rows.get(1).getString(1)).contains("news.jsonl: a line has no field 'the.body'");
    assertThat(rows.get(2).getString(1)).contains("news.jsonl", "no JSON object", "Cut sho");
    assertThat(rows.get(3).getString(1)).contains("no JSON object in UTF-8");
  }

  @Test
  void readsParquetAndKeepsItsColumns() {
    spark
        .sql("SELECT * FROM VALUES (1, 'It rains.', 'old'), (2, NULL, 'old') AS t(n, text, error)")
        .write()
        .mode("append")
        .partitionBy("n")
        .parquet(input.toString());

    assertThat(run("-input", "parquet", "-prefix", "nlp_", "-partitions", "2")).isZero();

    assertThat(written("n", "error", "nlp_sentences[0].end", "nlp_error"))
        .map(Row::toString)
        .containsExactly("[1,old,9,null]", "[2,old,null,The text is null.]");
  }

  @Test
  void saysWhyItCannotRunAndLeavesEarlierOutputAlone() throws IOException {
    assertThat(run("-partitions", "0")).isEqualTo(1);
    assertThat(run("-input", "jsonl", "-encoding", "UTF-16")).isEqualTo(1);
    assertThat(run()).isEqualTo(255);
    Files.writeString(input.resolve("a.txt"), "One.");
    assertThat(run("-model", "tokens=absent.bin")).isEqualTo(255);
    Path earlier = Files.writeString(Files.createDirectories(output()).resolve("earlier"), "kept");
    assertThat(run()).isEqualTo(255);

    assertThat(earlier).hasContent("kept");
    assertThat(messages.toString())
        .containsSubsequence(
            "-partitions must be at least 1",
            "-encoding is for text files",
            "There are no files to annotate",
            "absent.bin: no such file on the executor",
            "already exists")
        .doesNotContain("\tat ");
  }

  private int run(String... options) {
    Stream<String> common =
        Stream.of("-layers", "sentences", "-out", output().toString(), input.toString());
    return AnnotateJob.run(
        Stream.concat(Stream.of(options), common).toArray(String[]::new),
        new PrintWriter(messages));
  }

  private Path output() {
    return results.resolve("out");
  }

  /** Returns the rows in the order of the first expression. */
  private List<Row> written(String... expressions) {
    return spark
        .read()
        .parquet(output().toString())
        .selectExpr(expressions)
        .collectAsList()
        .stream()
        .sorted((a, b) -> String.valueOf(a.get(0)).compareTo(String.valueOf(b.get(0))))
        .toList();
  }

  private static void pack(Path file, String text) throws IOException {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(text.getBytes(UTF_8));
    }
  }
}
