package opennlp.benchmarks.differential;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import opennlp.benchmarks.calls.LanguageCalls;
import opennlp.benchmarks.calls.LemmaCalls;
import opennlp.benchmarks.calls.SentenceCalls;
import opennlp.benchmarks.calls.TokenCalls;
import opennlp.benchmarks.compare.Comparison;
import opennlp.benchmarks.corpus.Corpora;
import opennlp.benchmarks.corpus.Document;
import opennlp.benchmarks.corpus.Sentence;
import opennlp.benchmarks.fixture.ModelFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The comparison on real corpora. Only the profile {@code corpora} runs it. */
class CorpusCheck {
  private static final String EWT = "ewt/en_ewt-ud-test.conllu.gz";
  private static final String GSD = "ud-de/de_gsd-ud-test.conllu.gz";

  private final Corpora corpora = corpora();

  @ParameterizedTest
  @CsvSource({"en, " + EWT, "de, " + GSD})
  void officialModelsGiveThePeersAnswers(String language, String file) throws Exception {
    String name = "official " + language;
    segment(
        name,
        ModelFiles.official(language, "sentence"),
        ModelFiles.official(language, "tokens"),
        file);
    Suites.pos(name, ModelFiles.official(language, "pos"), sentences(file));
    Suites.lemmas(name, ModelFiles.official(language, "lemmas"), sentences(file));
    Comparison.of("edit scripts, " + language, LemmaCalls.encodeAndDecode())
        .assertSameOn(sentences(file));
  }

  @Test
  void legacyModelsGiveThePeersAnswers() throws Exception {
    segment("1.5", legacy("en-sent"), legacy("en-token"), EWT);
    Suites.pos("1.5 perceptron", legacy("en-pos-perceptron"), sentences(EWT));
  }

  @Test
  void officialLanguageModelGivesThePeersAnswers() throws Exception {
    byte[] model = ModelFiles.officialLanguages();
    List<String> texts =
        corpora.lines("langid/test.tsv.gz").stream()
            .map(line -> line.substring(line.indexOf('\t') + 1))
            .toList();
    List<String> passages = new ArrayList<>();
    for (int i = 0; i < texts.size(); i += 20) {
      passages.add(String.join(" ", texts.subList(i, Math.min(i + 20, texts.size()))));
    }

    Suites.languages("sentences", model, texts);
    Suites.languages("passages", model, passages);
    Comparison.of("probing, passages", LanguageCalls.probe(model, 200, 10_000))
        .assertSameOn(passages);
  }

  private void segment(String name, byte[] sentenceModel, byte[] tokenModel, String file)
      throws Exception {
    Comparison.of("sentences, " + name, SentenceCalls.detect(sentenceModel))
        .assertSameOn(corpora.conllu(file).stream().map(Document::text).toList());
    Comparison.of("tokens, " + name, TokenCalls.tokenize(tokenModel))
        .correcting(TokenDefects::corrected)
        .assertSameOn(sentences(file).stream().map(Sentence::text).toList());
  }

  private List<Sentence> sentences(String file) throws IOException {
    return corpora.conllu(file).stream()
        .flatMap(document -> document.sentences().stream())
        .toList();
  }

  private byte[] legacy(String name) throws IOException {
    return Files.readAllBytes(corpora.file("legacy-models/" + name + ".bin"));
  }

  private static Corpora corpora() {
    String folder = System.getProperty("corpora", "");
    if (folder.isBlank()) {
      throw new IllegalStateException(
          "Name the folder of corpora with -Dcorpora=DIR. See docs/testing.md.");
    }
    // Maven runs tests in the module's folder, but the user's path starts from where Maven was run.
    return new Corpora(Path.of(System.getProperty("corpora.base", "")).resolve(folder));
  }
}
