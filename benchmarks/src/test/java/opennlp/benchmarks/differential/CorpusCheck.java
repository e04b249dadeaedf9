package opennlp.benchmarks.differential;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import opennlp.benchmarks.calls.LanguageCalls;
import opennlp.benchmarks.calls.LemmaCalls;
import opennlp.benchmarks.calls.NameCalls;
import opennlp.benchmarks.calls.SentenceCalls;
import opennlp.benchmarks.calls.TokenCalls;
import opennlp.benchmarks.compare.Comparison;
import opennlp.benchmarks.corpus.Corpora;
import opennlp.benchmarks.corpus.Document;
import opennlp.benchmarks.corpus.Sentence;
import opennlp.benchmarks.fixture.ModelFiles;
import opennlp.benchmarks.fixture.ToyCorpus;
import opennlp.benchmarks.side.Side;
import opennlp.benchmarks.training.Dataset;
import opennlp.benchmarks.training.Labelled;
import opennlp.tools.util.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The comparison on real corpora. Only the profile {@code corpora} runs it. */
class CorpusCheck {
  private static final String EWT = RealText.EWT;
  private static final String GSD = "ud-de/de_gsd-ud-test.conllu.gz";

  private final Corpora corpora = RealText.corpora();

  @ParameterizedTest
  @CsvSource({"en, " + EWT, "de, " + GSD})
  void officialModelsGiveThePeersAnswers(String language, String file) throws Exception {
    String name = "official " + language;
    segment(
        name,
        ModelFiles.official(language, "sentence"),
        ModelFiles.official(language, "tokens"),
        file);
    Suites.pos(name, ModelFiles.official(language, "pos"), RealText.sentences(file));
    Suites.lemmas(name, ModelFiles.official(language, "lemmas"), RealText.sentences(file));
    Comparison.of("edit scripts, " + language, LemmaCalls.encodeAndDecode())
        .assertSameOn(RealText.sentences(file));
  }

  @Test
  void legacyModelsGiveThePeersAnswers() throws Exception {
    segment("1.5", legacy("en-sent"), legacy("en-token"), EWT);
    Suites.pos("1.5 perceptron", legacy("en-pos-perceptron"), RealText.sentences(EWT));
  }

  // Release 2.5 spells two features of this model otherwise than it was trained with.
  @Test
  void legacyChunkerGivesTheOldPeersAnswers() throws Exception {
    Suites.chunks("1.5", legacy("en-chunker"), Side.OLD_PEER, Dataset.CONLL2000.test(corpora));
  }

  @Test
  void legacyNameModelsGiveThePeersAnswers() throws Exception {
    Suites.names("1.5 es", legacy("es-ner-person"), Side.PEER, Dataset.CONLL2002.test(corpora));
    Suites.names("1.5 nl", legacy("nl-ner-person"), Side.PEER, RealText.dutch());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void dictionaryOfNamesFindsThePeersNames(boolean caseSensitive) throws Exception {
    List<Labelled> sentences = Dataset.CONLL2003.test(corpora);
    // Of entries that differ only in case, the peer keeps the first.
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (Labelled sentence : sentences) {
      names.addAll(List.of(Span.spansToStrings(sentence.spans(), sentence.words())));
    }
    String dictionary =
        ToyCorpus.dictionary(List.copyOf(names), caseSensitive).replace("&", "&amp;");
    Comparison.of("names, dictionary", NameCalls.lookUp(dictionary)).assertSameOn(sentences);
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
        .assertSameOn(RealText.sentences(file).stream().map(Sentence::text).toList());
  }

  private byte[] legacy(String name) throws IOException {
    return Files.readAllBytes(corpora.file("legacy-models/" + name + ".bin"));
  }
}
