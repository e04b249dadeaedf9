package opennlp.engine.template;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import opennlp.engine.hash.Memo;
import opennlp.engine.hash.TextHash;
import org.jspecify.annotations.Nullable;

/**
 * The sum of all templates that read one word, per word and window offset, in a bounded cache. With
 * it, scoring a known word is one row addition per offset.
 */
final class WordRows {
  private static final int BUDGET_BYTES = 24 << 20;
  private static final int MAX_WORDS = 1 << 16;

  /** A word's rows, in the order of {@link #offsets}. A row with no known feature is null. */
  static final class Entry extends Memo.Entry {
    final float[] @Nullable [] rows;

    Entry(long key, float[] @Nullable [] rows) {
      super(key);
      this.rows = rows;
    }
  }

  /** Position i takes row n of the word at i + offsets[n]. */
  final int[] offsets;

  private final Template[][] templates;
  private final Memo<Entry> cache;

  WordRows(List<Template> wordTemplates, int labels) {
    Map<Integer, List<Template>> byOffset = new TreeMap<>();
    for (Template template : wordTemplates) {
      byOffset.computeIfAbsent(template.offset(), offset -> new ArrayList<>()).add(template);
    }
    offsets = new int[byOffset.size()];
    templates = new Template[offsets.length][];
    int row = 0;
    for (Map.Entry<Integer, List<Template>> group : byOffset.entrySet()) {
      offsets[row] = group.getKey();
      templates[row++] = group.getValue().toArray(new Template[0]);
    }
    long largestEntry = 48 + offsets.length * (24L + (long) labels * Float.BYTES);
    cache = new Memo<>((int) Math.min(MAX_WORDS, BUDGET_BYTES / largestEntry));
  }

  /** The entry of each token, or none if no template reads a word. */
  Entry[] of(TemplateLattice lattice) {
    long[] keys = new long[offsets.length == 0 ? 0 : lattice.length()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = TextHash.key(lattice.sentence.token(i));
    }
    // A loop of nothing but look-ups lets their cache misses overlap.
    Entry[] entries = new Entry[keys.length];
    for (int i = 0; i < keys.length; i++) {
      entries[i] = cache.get(keys[i]);
    }
    for (int i = 0; i < keys.length; i++) {
      if (entries[i] == null) {
        entries[i] = of(lattice, i, keys[i]);
      }
    }
    return entries;
  }

  private Entry of(TemplateLattice lattice, int index, long key) {
    Entry entry = cache.get(key);
    if (entry == null) {
      int[] ends = new int[offsets.length];
      for (int row = 0; row < ends.length; row++) {
        ends[row] = lattice.write(templates[row], index - offsets[row]);
      }
      entry = new Entry(key, lattice.takeRows(ends));
      cache.put(entry);
    }
    return entry;
  }
}
