package opennlp.benchmarks.differential;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import opennlp.benchmarks.corpus.Document;
import opennlp.benchmarks.corpus.Sentence;
import opennlp.benchmarks.fixture.OddText;
import opennlp.benchmarks.fixture.OwnText;
import opennlp.benchmarks.fixture.ToyCorpus;
import opennlp.benchmarks.training.Labelled;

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
    return singleWords(sentences("en"));
  }

  static List<Sentence> singleWords(List<Sentence> sentences) {
    return sentences.stream()
        .filter(sentence -> sentence.words().length > 0)
        .map(s -> new Sentence(s.words()[0], first(s.words()), first(s.tags()), first(s.lemmas())))
        .toList();
  }

  /** Returns each distinct pair of word and tag as a sentence of its own. */
  static List<Labelled> eachWord(List<Labelled> sentences) {
    return sentences.stream()
        .flatMap(
            s ->
                IntStream.range(0, s.words().length)
                    .mapToObj(i -> List.of(s.words()[i], s.tags()[i])))
        .distinct()
        .map(
            pair ->
                new Labelled(
                    new String[] {pair.get(0)},
                    new String[] {pair.get(1)},
                    new String[] {"O"},
                    true))
        .toList();
  }

  /** Returns a third of the English sentences, for tests that run on many models. */
  static List<Sentence> few() {
    List<Sentence> all = sentences("en");
    return IntStream.range(0, all.size())
        .filter(i -> i % 3 == 0 || all.get(i).words().length == 0)
        .mapToObj(all::get)
        .toList();
  }

  /** Returns those in documents of five, with their tags as labels. */
  static List<Labelled> labelled() {
    List<Labelled> labelled = new ArrayList<>();
    for (Sentence s : few()) {
      labelled.add(new Labelled(s.words(), s.tags(), s.tags(), labelled.size() % 5 == 0));
    }
    return labelled;
  }

  /** Leaves out the characters that 2.1.0 classes or lower-cases otherwise than 2.5. */
  static List<Labelled> labelledForTheOldPeer() {
    Pattern changed = Pattern.compile("[ÄÖÜ]\\.|Ⅷ|𐐀");
    return labelled().stream()
        .filter(s -> !changed.matcher(String.join(" ", s.words())).find())
        .toList();
  }

  /**
   * From Java 19 on, leaves out the texts in which the peer finds another retweet mark than on 17.
   */
  static List<String> forLanguages(Stream<String> texts) {
    Pattern changed = Pattern.compile("(?i)\\P{ASCII}rt[ :]");
    return texts
        .filter(text -> Runtime.version().feature() < 19 || !changed.matcher(text).find())
        .toList();
  }

  static Labelled unlabelled(String text) {
    String[] words = text.split(" ");
    return new Labelled(words, words, words, true);
  }

  private static String[] first(String[] column) {
    return new String[] {column[0]};
  }
}
