package opennlp.tools.lemmatizer;

import opennlp.engine.decode.Choices;
import opennlp.engine.decode.Hypothesis;
import opennlp.engine.decode.Lattice;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.Memo;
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

  /** The likeliest scripts of a word with a tag after a script. */
  static final class Entry extends Memo.Entry {
    private final Choices choices;

    Entry(long key, Choices choices) {
      super(key);
      this.choices = choices;
    }
  }

  private final LinearModel classifier;
  private final Memo<Entry> cache;
  private final String[] words;
  private final String[] tags;
  private final long[] keys;
  private @Nullable FeatureBuffer features;
  private @Nullable RowSum sum;

  LemmaLattice(LinearModel classifier, Memo<Entry> cache, String[] words, String[] tags) {
    this.classifier = classifier;
    this.cache = cache;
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
    return 1;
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
    LemmaFeatures.write(
        features,
        words[i],
        tags[i],
        i == 0 ? LemmaFeatures.AT_START : classifier.label(history.label()));
    return classifier.scores(features, sum);
  }

  @Override
  public Choices choices(Hypothesis history, int count) {
    long key = TextHash.mix(keys[history.length()], history.label());
    Entry entry = cache.get(key);
    if (entry != null) {
      return entry.choices;
    }
    Choices choices = Lattice.super.choices(history, count);
    // Ties can make the list long, and the cache's size is counted in short ones.
    if (choices.size() <= 2 * count) {
      cache.put(new Entry(key, choices));
    }
    return choices;
  }
}
