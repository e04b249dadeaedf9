package opennlp.tools.cmdline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A format gives the model that the same samples give in the native format. */
class CorpusFormatsTest {
  private static final String CONLLU =
      """
      # text = Dr. Ek naps.
      1\tDr.\tdr.\tPROPN\tNNP\t_\t2\tdep\t_\t_
      2\tEk\tek\tPROPN\tNNP\t_\t3\tnsubj\t_\t_
      3\tnaps\tnap\tVERB\tVBZ\t_\t0\troot\t_\tSpaceAfter=No
      4\t.\t.\tPUNCT\t.\t_\t3\tpunct\t_\t_
      """;
  private static final String CONLL02 = "Ana N B-PER\nama V O\nLugo N B-LOC\n";
  private static final String CONLL03 =
      "-DOCSTART- -X- O O\n\nAna N I-NP I-PER\nama V I-VP O\nLugo N I-NP I-LOC\n";
  private static final String NAMES = "\n<START:person> Ana <END> ama <START:location> Lugo <END>";

  private Workspace user;

  @BeforeEach
  void enter(@TempDir Path folder) {
    user = new Workspace(folder);
  }

  static Stream<Arguments> sameSamples() {
    return Stream.of(
        Arguments.of("TokenizerTrainer", "conllu", "en", CONLLU, "Dr. Ek naps<SPLIT>."),
        Arguments.of(
            "POSTaggerTrainer", "conllu", "en", CONLLU, "Dr._PROPN Ek_PROPN naps_VERB ._PUNCT"),
        Arguments.of(
            "POSTaggerTrainer", "conllu -tagset x", "en", CONLLU, "Dr._NNP Ek_NNP naps_VBZ ._."),
        Arguments.of(
            "LemmatizerTrainerME",
            "conllu",
            "en",
            CONLLU,
            "Dr. PROPN dr.\nEk PROPN ek\nnaps VERB nap\n. PUNCT .\n"),
        Arguments.of("TokenNameFinderTrainer", "conll02", "spa", CONLL02, NAMES),
        Arguments.of("TokenNameFinderTrainer", "conll03 -types per;loc", "eng", CONLL03, NAMES),
        Arguments.of(
            "TokenNameFinderTrainer",
            "conll03 -types location,misc",
            "eng",
            CONLL03,
            "\nAna ama <START:location> Lugo <END>"));
  }

  @ParameterizedTest
  @MethodSource
  void sameSamples(String trainer, String format, String language, String text, String nativeText)
      throws IOException {
    Path model = user.folder().resolve("model");
    user.train(trainer + ".opennlp -lang " + language, nativeText);
    byte[] expected = Files.readAllBytes(model);
    Files.delete(model);
    user.train(trainer + "." + format + " -lang " + language, text);
    assertThat(model).hasBinaryContent(expected);
  }

  @Test
  void evaluatorsAndCrossValidatorsReadTheFormatsToo() throws IOException {
    user.train("SentenceDetectorTrainer.conllu -lang en -sentencesPerSample 5", CONLLU);
    assertThat(user.ok("SentenceDetectorEvaluator.conllu -model ./model -data ./train").out())
        .endsWith("F-Measure: 1.0\n");
    user.write("names", (CONLL03 + "\n").repeat(4));
    assertThat(
            user.ok("TokenNameFinderCrossValidator.conll03 -lang eng -types per -data ./names")
                .out())
        .contains("Evaluated 4 samples with 4 entities; found: 4 entities; correct: 4.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      TokenNameFinderTrainer.conll02 -lang en                       | needs -lang spa or -lang nld
      TokenNameFinderTrainer.conll03 -lang spa                      | needs -lang eng or -lang deu
      TokenNameFinderTrainer.conll03 -lang eng -types per,date      | -types has date
      POSTaggerTrainer.conllu -lang en -tagset y                    | -tagset
      POSTaggerTrainer -lang en -tagset x                           | Unrecognized parameters
      SentenceDetectorTrainer.conllu -lang en -sentencesPerSample 0 | at least 1
      ChunkerTrainerME.conllu -lang en                              | Format conllu is not found.
      """)
  void aWrongOptionOfAFormatEndsWithStatusOne(String line, String message) throws IOException {
    user.write("train", CONLL03);
    Run run = user.run(line + " -data ./train -model ./model");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains(message);
  }
}
