package opennlp.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import opennlp.uima.internal.ModelSlot;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkAnnotatorTest {
  private static final SparkAnnotator SENTENCES = SparkAnnotator.create().layers("sentences");

  private final SparkSession spark = LocalSpark.session();

  @TempDir Path folder;

  @Test
  void runsTheExampleOfTheManual() {
    Dataset<Row> documents = texts("Ana Ruiz left Oslo on Friday.");

    Dataset<Row> annotated = SparkAnnotator.create().layers("names").annotate(documents, "text");
    Dataset<Row> names = annotated.selectExpr("inline(names)").select("text", "label");

    assertThat(names.collectAsList())
        .map(Row::toString)
        .containsExactly("[Ana Ruiz,person]", "[Oslo,location]");
  }

  @Test
  void keepsTheOtherColumnsAndLeavesUnchosenLayersEmpty() {
    Dataset<Row> documents =
        spark.sql("SELECT map('a', array(1)) AS names, 'It rains.' AS `the.text`, 2.50 AS price");

    Row row = SENTENCES.prefix("nlp_").annotate(documents, "the.text").first();

    assertThat(row.json())
        .startsWith("{\"names\":{\"a\":[1]},\"the.text\":\"It rains.\",\"price\":2.50,")
        .contains("\"nlp_sentences\":[{\"begin\":0,\"end\":9", "\"nlp_tokens\":[]")
        .endsWith("\"nlp_error\":null}");
  }

  @Test
  void turnsEachBadDocumentIntoARowWithAnError() throws IOException {
    Dataset<Row> documents = texts(null, "Some poison.", "word ".repeat(200_000), "", "It rains.");

    List<Row> rows =
        probed(probe("bad.xml"), documents).selectExpr("error", "sentences").collectAsList();

    assertThat(rows.get(0).getString(0)).isEqualTo("The text is null.");
    assertThat(rows.get(1).getString(0)).isEqualTo("This text is poisoned.");
    assertThat(rows.get(2).getString(0)).contains("too many characters", "--executor-memory 8g");
    assertThat(rows.subList(0, 3)).allMatch(row -> row.isNullAt(1));
    assertThat(rows.subList(3, 5)).allMatch(row -> row.isNullAt(0));
    assertThat(rows.subList(3, 5)).map(row -> row.getList(1).size()).containsExactly(0, 1);
  }

  @Test
  void loadsOnceForAllJobsAndAnnotatesOnceDespiteAFilter() throws IOException {
    Path probe = probe("once.xml");

    for (int job = 0; job < 2; job++) {
      probed(probe, texts("One.", "Two.", "Three.")).where("error IS NULL").collectAsList();
    }

    assertThat(Probe.events(probe, "load")).hasSize(1);
    assertThat(Probe.events(probe, "document")).hasSize(6);
  }

  @Test
  void startsAgainAfterAFileChangesAndClosesTheOldestPipeline() throws IOException {
    Path probe = probe("changing.xml");

    for (int version = 0; version < 4; version++) {
      assertThat(Probe.events(probe, "destroy")).isEmpty();
      Files.writeString(probe, Files.readString(probe) + "\n");
      probed(probe, texts("One.")).collectAsList();
    }

    assertThat(Probe.events(probe, "load")).hasSize(4);
    assertThat(Probe.events(probe, "destroy")).hasSize(1);
  }

  @Test
  void findsAModelThatWasSentToTheExecutors() throws IOException {
    Path model = folder.resolve("penn.bin");
    try (InputStream in = getClass().getResourceAsStream("/" + ModelSlot.XPOS.englishResource())) {
      Files.copy(in, model);
    }
    spark.sparkContext().addFile(model.toString());

    Dataset<Row> rows = SENTENCES.model("upos", "penn.bin").annotate(texts("Dogs bark."), "text");

    assertThat(rows.selectExpr("tokens[0].pos").first().getString(0)).isEqualTo("NNS");
  }

  @Test
  void failsTheJobAndNotItsRowsIfThePipelineCannotStart() throws IOException {
    Path probe = probe("single.xml");
    String descriptor = Files.readString(probe);

    Files.writeString(probe, descriptor.replace("Allowed>true", "Allowed>false"));
    assertThatThrownBy(probed(probe, texts("One."))::collectAsList)
        .hasMessageContaining("multipleDeploymentAllowed is false");
    Files.writeString(probe, descriptor.replace("spark.Probe<", "spark.Absent<"));
    assertThatThrownBy(probed(probe, texts("One."))::collectAsList)
        .hasMessageContaining("is missing. Name its jar in --jars.");
    assertThatThrownBy(probed(Path.of("absent.pear"), texts("One."))::collectAsList)
        .hasMessageContaining("absent.pear: no such file on the executor. Send it with --files");
  }

  @Test
  void refusesAWrongCallBeforeAnyTaskRuns() {
    Dataset<Row> documents = spark.sql("SELECT 'One.' AS text, 1 AS number");

    assertThatIllegalArgumentException()
        .isThrownBy(() -> SENTENCES.annotate(documents, "body"))
        .withMessageContaining("'body', but the columns are [text, number]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SENTENCES.annotate(documents, "number"))
        .withMessageContaining("has the type int");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SENTENCES.annotate(documents.toDF("text", "Tokens"), "text"))
        .withMessageContaining("already has a column 'tokens'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SENTENCES.layers("verbs").annotate(documents, "text"))
        .withMessageContaining("'verbs', which is no layer");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SENTENCES.language("fr").annotate(documents, "text"))
        .withMessageContainingAll("opennlp-models-sentdetect-fr", "--jars");
  }

  private Path probe(String name) throws IOException {
    return Probe.describe(folder.resolve(name), "SentenceDetector");
  }

  private static Dataset<Row> probed(Path descriptor, Dataset<Row> documents) {
    return SparkAnnotator.create().pipeline(descriptor.toString()).annotate(documents, "text");
  }

  private Dataset<Row> texts(String... texts) {
    return spark.createDataset(Arrays.asList(texts), Encoders.STRING()).toDF("text");
  }
}
