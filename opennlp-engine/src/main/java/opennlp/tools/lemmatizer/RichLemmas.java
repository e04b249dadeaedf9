package opennlp.tools.lemmatizer;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.Part;
import opennlp.engine.hash.WordSet;
import opennlp.engine.linear.LinearModel;
import opennlp.engine.linear.RowSum;
import opennlp.engine.template.WordForms;
import opennlp.engine.text.Chars;
import opennlp.engine.train.EventCollector;
import opennlp.tools.util.InvalidFormatException;

/** The features and the scores of a model of the {@link RichLemmatizerFactory}. */
final class RichLemmas implements LemmaLattice.Scorer {
  /** What a script gains if its result is a known lemma. It was tuned on English. */
  private static final double KNOWN_BONUS = 4;

  /** What a script gains if it fits the word: enough to rule out those that do not. */
  private static final double FIT_BONUS = 30;

  private static final char NONE = 0;
  private static final int LONGEST_SUFFIX = 6;
  private static final Part WORD = new Part("w=");
  private static final Part SUFFIX = new Part("s=");
  private static final Part SHAPE = new Part("x=");
  private static final Part CAPITAL = new Part("c=");
  private static final Part SOUNDS = new Part("v=");

  private final LinearModel classifier;
  private final WordSet known;
  private final SuffixScript[] scripts;

  /** The scripts that need no ending. */
  private final int[] endless;

  /** By the last character of a word, the scripts that may fit it. */
  private final Map<Character, int[]> byLast = new HashMap<>();

  RichLemmas(LinearModel classifier, WordSet known) throws InvalidFormatException {
    this.classifier = classifier;
    this.known = known;
    scripts = new SuffixScript[classifier.getNumOutcomes()];
    for (int label = 0; label < scripts.length; label++) {
      SuffixScript script = SuffixScript.parse(classifier.getOutcome(label));
      if (script == null) {
        throw new InvalidFormatException(
            "The outcome "
                + Chars.quote(classifier.getOutcome(label))
                + " is no edit script. The model is damaged: copy or train it again.");
      }
      scripts[label] = script;
    }
    endless = mayFit(NONE);
    for (SuffixScript script : scripts) {
      byLast.computeIfAbsent(lastOf(script.ending()), this::mayFit);
    }
  }

  private int[] mayFit(char last) {
    return IntStream.range(0, scripts.length)
        .filter(
            label -> scripts[label].ending().isEmpty() || lastOf(scripts[label].ending()) == last)
        .toArray();
  }

  static String entry(String lemma, String tag) {
    return lemma + '\t' + tag;
  }

  static void writeEvents(LemmaSample sample, EventCollector events) {
    String[] tokens = sample.getTokens();
    String[] tags = sample.getTags();
    String[] lemmas = sample.getLemmas();
    for (int i = 0; i < tokens.length; i++) {
      write(events.features(), tokens[i], tags[i]);
      events.add(SuffixScript.between(tokens[i], lemmas[i]).name());
    }
  }

  static void write(FeatureBuffer out, String word, String tag) {
    String plain = WordForms.plain(word);
    String lower = WordForms.folded(plain);
    String shape = WordForms.shape(plain, 1);
    int length = lower.length();
    out.start(WORD).add(lower).end();
    out.start(WORD).add(lower).add(' ').add(tag).end();
    out.start(WORD).add(plain).add(' ').add(tag).add(' ').end();
    out.start(SHAPE).add(shape).end();
    out.start(CAPITAL).add(shape.indexOf('X') < 0 ? '-' : '+').add(tag).end();
    out.start(SHAPE).add(shape).add(' ').add(tag).end();
    out.start(SHAPE)
        .add(shape)
        .add(' ')
        .add(tag)
        .add(lower, WordForms.suffixStart(lower, 1), length)
        .end();
    for (int size = 0; size <= Math.min(LONGEST_SUFFIX, length); size++) {
      int start = WordForms.suffixStart(lower, size);
      out.start(SUFFIX).add(lower, start, length).add(' ').add(tag).end();
      if (size == 2 || size == 3) {
        out.start(SUFFIX).add(lower, start, length).end();
        writeStemEnd(out, lower, start);
      }
    }
  }

  /** The vowels and doubled letters before a suffix tell "hop-p-ed" from "hope-d" and "heap-ed". */
  private static void writeStemEnd(FeatureBuffer out, String lower, int suffix) {
    out.start(SOUNDS);
    for (int i = Math.max(0, suffix - 4); i < suffix; i++) {
      char c = lower.charAt(i);
      out.add(i > 0 && c == lower.charAt(i - 1) ? '2' : "aeiou".indexOf(c) >= 0 ? 'V' : 'C');
    }
    out.add(lower, suffix, lower.length()).end();
  }

  @Override
  public boolean readsPrevious() {
    return false;
  }

  @Override
  public double[] scores(String word, String tag, Part previous, FeatureBuffer out, RowSum sum) {
    write(out, word, tag);
    double[] scores = classifier.scores(out, sum);
    String plain = WordForms.plain(word);
    String lower = Chars.lower(plain);
    int[] fitting = fitting(lower);
    double best = Double.NEGATIVE_INFINITY;
    for (int label : fitting) {
      best = Math.max(best, scores[label]);
    }
    for (int label : fitting) {
      // Looking a lemma up is slow, and a script far behind could not win by it.
      boolean isKnown =
          scores[label] > best - 2 * KNOWN_BONUS
              && known.contains(entry(scripts[label].apply(plain, lower), tag));
      scores[label] += FIT_BONUS + (isKnown ? KNOWN_BONUS : 0);
    }
    return scores;
  }

  private int[] fitting(String lower) {
    int[] labels = byLast.getOrDefault(lastOf(lower), endless).clone();
    int count = 0;
    for (int label : labels) {
      if (scripts[label].fits(lower)) {
        labels[count++] = label;
      }
    }
    return Arrays.copyOf(labels, count);
  }

  /** The last character, or {@link #NONE} if there is none. */
  private static char lastOf(String text) {
    return text.isEmpty() ? NONE : text.charAt(text.length() - 1);
  }
}
