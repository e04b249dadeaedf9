package opennlp.tools.cmdline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import opennlp.tools.official.OfficialModels;
import opennlp.tools.postag.POSModel;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.impl.XmiCasDeserializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnnotateLayersTest {
  private static final String STORY =
      "Ana Ruiz bought a boat in Oslo on Friday. She sold it (at last).";

  @TempDir Path folder;

  private static List<String[]> rows(Run run) {
    assertThat(run.status()).as(run.err()).isZero();
    return run.out()
        .lines()
        .filter(line -> line.contains("\t"))
        .map(line -> line.split("\t"))
        .toList();
  }

  /** Returns each name as its label, a colon and its words. */
  private static List<String> names(Run run) {
    List<String> names = new ArrayList<>();
    for (String[] row : rows(run)) {
      Matcher name = Pattern.compile("NE=([BI])-(\\w+)").matcher(row[9]);
      if (name.find()) {
        String before =
            name.group(1).equals("B") ? name.group(2) + ":" : names.remove(names.size() - 1);
        names.add(before + " " + row[1]);
      }
    }
    return names;
  }

  @Test
  void allSevenKindsOfNameAreFound() {
    Run run =
        Run.annotate(
            "Ana Ruiz paid Acme Corp. $4.5 million, up 12%, in Oslo on 3 May 2024 at 9:30 a.m.");

    assertThat(names(run))
        .containsExactly(
            "person: Ana Ruiz",
            "organization: Acme Corp.",
            "money: $ 4.5 million",
            "percentage: 12 %",
            "location: Oslo",
            "date: 3 May 2024",
            "time: 9:30 a.m.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "tokens; _ _ _ _",
        "upos; _ PROPN _ _",
        "lemmas; Oslo PROPN _ _",
        "chunks; _ _ NNP Chunk=B-NP",
        "NAMES,xpos; _ _ NNP NE=B-location",
        "quantities; _ _ _ _"
      })
  void aLayerBringsWhatItNeedsAndNoMore(String layers, String columns) {
    String[] oslo = rows(Run.annotate(STORY, "-layers", layers)).get(6);

    assertThat(String.join(" ", oslo[2], oslo[3], oslo[4], oslo[9])).isEqualTo(columns);
  }

  @Test
  void sentencesAloneAreShownWithTheirTokensInConlluAndAloneInXmi() {
    assertThat(Run.annotate(STORY, "-layers", "sentences").out())
        .contains("# text = She sold it (at last).");
    assertThat(Run.annotate(STORY, "-layers", "sentences", "-format", "xmi").out())
        .contains(":Sentence ")
        .doesNotContain(":Token ");
  }

  @Test
  void treesAndChainsComeOnRequest() {
    Run run = Run.annotate(STORY, "-layers", "all");

    assertThat(run.out())
        .contains(
            "# global.Entity = eid\n",
            "# constituency = (TOP (S (NP (NNP Ana) (NNP Ruiz)) (VP (VBD bought)",
            " -LRB-)");
    assertThat(
            rows(run).stream()
                .filter(row -> row[9].matches(".*Entity=(\\(1|1\\)).*"))
                .map(row -> row[1] + " " + row[9]))
        .containsExactly(
            "Ana Chunk=B-NP|Entity=(1|NE=B-person",
            "Ruiz Chunk=I-NP|Entity=1)|NE=I-person",
            "She Chunk=B-NP|Entity=(1)");
    assertThat(Run.annotate(STORY).out()).doesNotContain("constituency", "Entity");
  }

  @Test
  void allLayersAreThoseOfTheAggregate() throws Exception {
    AnalysisEngine aggregate = createEngine("opennlp.uima.descriptors.OpenNlpTextAnalyzer");
    CAS expected = aggregate.newCAS();
    expected.setDocumentText(STORY);
    expected.setDocumentLanguage("en");
    aggregate.process(expected);

    CAS written = aggregate.newCAS();
    XmiCasDeserializer.deserialize(
        new ByteArrayInputStream(
            Run.annotate(STORY, "-layers", "all", "-format", "xmi").out().getBytes(UTF_8)),
        written);

    assertThat(annotations(written)).containsExactlyInAnyOrderElementsOf(annotations(expected));
  }

  /** Without their addresses in the CAS, or the children of a node. */
  private static List<String> annotations(CAS cas) {
    return cas.getAnnotationIndex().stream()
        .map(annotation -> annotation.toString().replaceAll("(?s):\\d+|children:.*", ""))
        .toList();
  }

  @Test
  void anotherLanguageGetsTheOfficialModels() {
    Run run = Run.annotate("Die Kinder gehen zum Hafen.", "-lang", "de");

    assertThat(rows(run))
        .extracting(row -> row[3])
        .containsExactly("DET", "NOUN", "VERB", "ADP", "NOUN", "PUNCT");
    assertThat(run.out()).contains("\tADP\tADP+DET\t").doesNotContain("Chunk=", "NE=");
  }

  @Test
  void aModelOfOnesOwnTakesItsLayerAndLosesToALongerQuantity() throws IOException {
    Path data =
        Files.writeString(
            folder.resolve("ships.train"),
            "We saw <START:ship> May <END> on 3 <START:ship> May <END> 2024\n".repeat(9));
    Path model = folder.resolve("my ships.bin");
    assertThat(
            Run.tool("TokenNameFinderTrainer", "-lang", "en", "-data", data, "-model", model)
                .status())
        .isZero();

    Run run =
        Run.annotate(
            "We saw May on 3 May 2024", "-layers", "quantities", "-model", "names=" + model);

    assertThat(names(run)).containsExactly("ship: May", "date: 3 May 2024");
  }

  @Test
  void aChunkerAfterTheWrongTaggerNamesBothModels() throws IOException {
    Path tagger = folder.resolve("universal.bin");
    OfficialModels.load(POSModel.class, "en").serialize(tagger);

    Run run = Run.annotate(STORY, "-layers", "chunks", "-model", "xpos=" + tagger);

    assertThat(run.status()).isEqualTo(255);
    assertThat(run.err())
        .contains("chunks.bin reads Penn Treebank tags", "universal.bin")
        .hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource({
    "-lang fr, 255, org.apache.opennlp:opennlp-models-lemmatizer-fr",
    "-lang de -layers names, 255, Layer names: No names model",
    "-lang de -layers quantities, 1, only English",
    "-layers verbs, 1, '[sentences, tokens,'",
    "-model quantities=pom.xml, 1, takes no model",
    "-model names=gone.bin, 255, gone.bin: no such file",
    "-layers tokens -model tokens=pom.xml, 255, pom.xml: "
  })
  void aLayerThatCannotRunIsExplained(String options, int status, String message) {
    Run run = Run.annotate(STORY, (Object[]) options.split(" "));

    assertThat(run.status()).isEqualTo(status);
    assertThat(run.err()).contains(message).doesNotContain("Exception");
  }
}
