package opennlp.tools.lemmatizer;

import opennlp.engine.decode.Choices;
import opennlp.engine.decode.Hypothesis;
import opennlp.engine.decode.Lattice;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.Memo;
import opennlp.engine.hash.Part;
import opennlp.engine.hash.TextHash;
import opennlp.engine.linear.LinearModel;
import opennlp.engine.linear.Link;
import opennlp.engine.linear.RowSum;
import org.jspecify.annotations.Nullable;

/**
 * Scores the edit scripts of one sentence. A model has hundreds of them, so the few likeliest are
 * cached on the model, per word, tag and previous script.
 */
final class LemmaLattice implements Lattice {
  private static final int BUDGET_BYTES = 16 << 20;

  /** The scores of a word with a tag after a script. */
  interface Scorer {
    double[] scores(String word, String tag, Part previous, FeatureBuffer out, RowSum sum);

    default boolean readsPrevious() {
      return true;
    }
  }

  /** The likeliest scripts of a word with a tag after a script. */
  static final class Entry extends Memo.Entry {
    private final Choices choices;

    Entry(long key, Choices choices) {
      super(key);
      this.choices = choices;
    }
  }

  private final LinearModel classifier;
  private final Scorer scorer;
  private final Memo<Entry> cache;
  private final String[] words;
  private final String[] tags;
  private final long[] keys;
  private @Nullable FeatureBuffer features;
  private @Nullable RowSum sum;

  LemmaLattice(LemmatizerModel model, String[] words, String[] tags) {
    classifier = model.classifier;
    scorer = model.scorer;
    cache = model.cache;
    this.words = words;
    this.tags = tags;
    keys = new long[words.length];
    for (int i = 0; i < words.length; i++) {
      keys[i] = TextHash.mix(TextHash.mix(TextHash.key(words[i]), -1), TextHash.key(tags[i]));
    }
  }

  /** A cache for searches of one width. */
  static Memo<Entry> newCache(int beamSize) {
    return new Memo<>(BUDGET_BYTES / (90 + 24 * beamSize));
  }

  @Override
  public int length() {
    return words.length;
  }

  @Override
  public int memory() {
    return scorer.readsPrevious() ? 1 : 0;
  }

  @Override
  public Link link() {
    return classifier.link();
  }

  @Override
  public double[] scores(Hypothesis history) {
    if (features == null || sum == null) {
      features = classifier.newBuffer();
      sum = classifier.newSum();
    }
    int i = history.length();
    return scorer.scores(
        words[i],
        tags[i],
        i == 0 ? LemmaFeatures.AT_START : classifier.label(history.label()),
        features,
        sum);
  }

  @Override
  public Choices choices(Hypothesis history, int count) {
    long key = TextHash.mix(keys[history.length()], scorer.readsPrevious() ? history.label() : 0);
    Entry entry = cache.get(key);
    if (entry != null) {
      return entry.choices;
    }
    Choices choices = Lattice.super.choices(history, count);
    if (!scorer.readsPrevious()) {
      // No later word can tell scripts that tie apart.
      choices = choices.first(count);
    }
    // Ties can make the list long, and the cache's size is counted in short ones.
    if (choices.size() <= 2 * count) {
      cache.put(new Entry(key, choices));
    }
    return choices;
  }
}
