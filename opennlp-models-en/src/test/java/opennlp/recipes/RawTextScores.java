package opennlp.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import opennlp.tools.formats.conllu.ConlluSentence;
import opennlp.tools.formats.conllu.ConlluTagset;
import opennlp.tools.formats.conllu.ConlluWordLine;
import opennlp.tools.lemmatizer.Lemmatizer;
import opennlp.tools.postag.POSTagger;
import opennlp.tools.sentdetect.SentenceDetector;
import opennlp.tools.tokenize.Tokenizer;

/**
 * Scores a pipeline that starts from the text of each paragraph. An answer is right if the gold
 * data has it at the same characters, whitespace not counted. Lemmas ignore case.
 */
final class RawTextScores {
  /** The answers of one side, by layer. */
  private static final class Answers {
    final Map<String, Set<String>> byLayer = new HashMap<>();
    int position;

    void addSentence(String[] words, String[] tags, String[] lemmas) {
      int first = position;
      for (int i = 0; i < words.length; i++) {
        int start = position;
        position += words[i].replaceAll("(?U)\\s", "").length();
        add("words", start, "");
        add("upos", start, tags[i]);
        add("lemmas", start, lemmas[i].toLowerCase(Locale.ROOT));
      }
      add("sentences", first, "");
    }

    private void add(String layer, int start, String value) {
      byLayer
          .computeIfAbsent(layer, name -> new HashSet<>())
          .add(start + " " + position + " " + value);
    }
  }

  private final Answers gold = new Answers();
  private final Answers found = new Answers();

  RawTextScores(
      List<ConlluSentence> corpus,
      SentenceDetector detector,
      Tokenizer tokenizer,
      POSTagger tagger,
      Lemmatizer lemmatizer) {
    for (List<ConlluSentence> paragraph : Corpora.paragraphs(corpus)) {
      for (ConlluSentence sentence : paragraph) {
        gold.addSentence(
            column(sentence, ConlluWordLine::getForm),
            column(sentence, word -> word.getPosTag(ConlluTagset.U)),
            column(sentence, ConlluWordLine::getLemma));
      }
      for (String sentence : detector.sentDetect(SentenceRecipe.sample(paragraph).getDocument())) {
        String[] words = tokenizer.tokenize(sentence);
        String[] tags = tagger.tag(words);
        found.addSentence(words, tags, lemmatizer.lemmatize(words, tags));
      }
      assertThat(found.position)
          .as("characters up to " + paragraph.get(0).getSentenceIdComment())
          .isEqualTo(gold.position);
    }
  }

  private static String[] column(ConlluSentence sentence, Function<ConlluWordLine, String> value) {
    return sentence.getWordLines().stream().map(value).toArray(String[]::new);
  }

  /** F1 in percent. */
  double of(String layer) {
    Set<String> expected = gold.byLayer.get(layer);
    Set<String> actual = found.byLayer.get(layer);
    return 200.0
        * actual.stream().filter(expected::contains).count()
        / (expected.size() + actual.size());
  }

  @Override
  public String toString() {
    return Stream.of("words", "sentences", "upos", "lemmas")
        .map(layer -> String.format(Locale.ROOT, "%s %.2f", layer, of(layer)))
        .collect(Collectors.joining(", "));
  }
}
