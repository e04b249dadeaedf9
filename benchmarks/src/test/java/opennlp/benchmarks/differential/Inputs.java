package opennlp.benchmarks.differential;

import java.util.List;
import java.util.stream.Stream;
import opennlp.benchmarks.corpus.Document;
import opennlp.benchmarks.corpus.Sentence;
import opennlp.benchmarks.fixture.OddText;
import opennlp.benchmarks.fixture.OwnText;
import opennlp.benchmarks.fixture.ToyCorpus;

/** The input of the small tests: prose, unseen toy sentences and odd text. */
final class Inputs {
  private Inputs() {}

  static List<String> texts(String language) {
    List<String> toy = List.of(Document.of(ToyCorpus.sentences(1)).text());
    return Stream.of(OwnText.prose(language), toy, OddText.texts()).flatMap(List::stream).toList();
  }

  static List<Sentence> sentences(String language) {
    return Stream.of(OwnText.sentences(language), ToyCorpus.sentences(1), OddText.sentences())
        .flatMap(List::stream)
        .toList();
  }

  /** Returns sentences on which a beam search makes a single evaluation. */
  static List<Sentence> singleWords() {
    return sentences("en").stream()
        .filter(sentence -> sentence.words().length > 0)
        .map(s -> new Sentence(s.words()[0], first(s.words()), first(s.tags()), first(s.lemmas())))
        .toList();
  }

  private static String[] first(String[] column) {
    return new String[] {column[0]};
  }
}
