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
  private static final int BUDGET_BYTES = 24 << 20;

  /** The likeliest scripts of a word with a tag after a script. */
  static final class Entry extends Memo.Entry {
    private final String word;
    private final String tag;
    private final int previous;
    private final Choices choices;

    Entry(long key, String word, String tag, int previous, Choices choices) {
      super(key);
      this.word = word;
      this.tag = tag;
      this.previous = previous;
      this.choices = choices;
    }
  }

  private final LinearModel classifier;
  private final Memo<Entry> cache;
  private final String[] words;
  private final String[] tags;
  private final long[] hashes;
  private @Nullable FeatureBuffer features;
  private @Nullable RowSum sum;

  LemmaLattice(LinearModel classifier, Memo<Entry> cache, String[] words, String[] tags) {
    this.classifier = classifier;
    this.cache = cache;
    this.words = words;
    this.tags = tags;
    hashes = new long[words.length];
    for (int i = 0; i < words.length; i++) {
      hashes[i] = TextHash.extend(TextHash.of(words[i]), tags[i].hashCode());
    }
  }

  /** A cache for searches of one width. */
  static Memo<Entry> newCache(int beamSize) {
    return new Memo<>(BUDGET_BYTES / (240 + 24 * beamSize));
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
    int i = history.length();
    long key = TextHash.extend(hashes[i], history.label());
    Entry entry = cache.get(key);
    if (entry != null
        && entry.previous == history.label()
        && entry.word.equals(words[i])
        && entry.tag.equals(tags[i])) {
      return entry.choices;
    }
    Choices choices = Lattice.super.choices(history, count);
    if (words[i].length() + tags[i].length() <= Memo.LONGEST_WORD && choices.size() <= 2 * count) {
      cache.put(new Entry(key, words[i], tags[i], history.label(), choices));
    }
    return choices;
  }
}
