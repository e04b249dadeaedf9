package opennlp.benchmarks.differential;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import opennlp.benchmarks.compare.Commands;
import opennlp.benchmarks.corpus.Corpora;
import opennlp.benchmarks.side.BuildFolder;
import opennlp.benchmarks.side.Side;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The converters and the manual's brat workflow on real corpora, beside release 2.1.0. */
class ConverterCheck {
  @TempDir Path folder;

  @BeforeEach
  void copySamples() throws IOException {
    Path samples = RealText.corpora().folder().resolve("formats");
    try (Stream<Path> files = Files.walk(samples)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(samples.relativize(file).toString());
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
  }

  @Test
  void convertersPrintWhatThePeersDo() throws IOException, InterruptedException {
    Corpora corpora = RealText.corpora();
    Conversions all = new Conversions(folder);
    all.ad("./ad/ext_1000.ad");
    all.ad("./ad/ext_1001-1003.ad");
    // The peer honours only one type at a time, and not cell_line.
    for (String type : List.of("DNA", "protein", "RNA")) {
      all.names("bionlp2004 -data ./bionlp2004/sampletest1.iob2 -types " + type);
      all.names("bionlp2004 -data ./bionlp2004/sampletest2.iob2 -types " + type);
    }
    for (String corpus : List.of("conll2002-esp", "conll2002-ned", "tutorial-news")) {
      all.brat(brat(corpus));
      all.brat(brat(corpus) + " -ruleBasedTokenizer simple");
    }
    all.same(
        "LanguageDetectorConverter leipzig -sentencesDir ./leipzig -sentencesPerSample 5"
            + " -samplesPerLanguage 150");
    Files.write(folder.resolve("ned"), corpora.lines("conll2002/ned.testb.gz", ISO_8859_1));
    Files.write(folder.resolve("esp"), corpora.lines("conll2002/esp.testb.gz", ISO_8859_1));
    Files.write(folder.resolve("eng"), corpora.lines("conll2003/eng.testb.gz"));
    Files.write(folder.resolve("gsd"), corpora.lines("ud-de/de_gsd-ud-test.conllu.gz"));
    all.names("conll02 -lang nld -types per,loc,org,misc -data ./ned");
    all.names("conll02 -lang spa -types per,loc,org -data ./esp");
    all.names("conll03 -lang eng -types per,loc,org,misc -data ./eng");
    all.conllu("./gsd");
    all.compare();
  }

  @Test
  void theBratWorkflowScoresAsThePeers() throws IOException, InterruptedException {
    Files.copy(BuildFolder.model("en", "sentence"), folder.resolve("sentences.bin"));
    Files.writeString(folder.resolve("params"), "Algorithm=MAXENT\nIterations=50\nCutoff=0\n");
    Files.createDirectory(folder.resolve("resources"));
    Files.writeString(
        folder.resolve("features.xml"),
        """
        <generators><window prevLength="1" nextLength="1">
        <generators><tokenclass/><token/></generators>
        </window><definition/></generators>
        """);
    String data =
        brat("conll2002-esp")
            + " -ruleBasedTokenizer simple -recursive true -sentenceDetectorModel ./sentences.bin";
    String training =
        " -resources ./resources -featuregen ./features.xml -nameTypes ORG,LOC -params ./params"
            + " -lang es ";
    List<String> workflow =
        List.of(
            "TokenNameFinderTrainer.brat -model ./names.bin" + training + data,
            "TokenNameFinderEvaluator.brat -model ./names.bin " + data,
            "TokenNameFinderCrossValidator.brat -misclassified true -folds 10 -detailedF true"
                + training
                + data);

    List<String> ours = scores(Commands.run(Side.OURS, folder, workflow));

    ours.forEach(System.out::println);
    assertThat(ours).hasSize(2).isEqualTo(scores(Commands.run(Side.OLD_PEER, folder, workflow)));
  }

  /** The lines that count the names that were expected, found and correct. */
  private static List<String> scores(List<String> outputs) {
    return outputs.stream()
        .flatMap(String::lines)
        .filter(line -> line.startsWith("Evaluated "))
        .toList();
  }

  private static String brat(String corpus) {
    String path = "./brat/" + corpus;
    return "-annotationConfig " + path + "/annotation.conf -bratDataDir " + path;
  }
}
