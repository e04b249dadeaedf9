package opennlp.tools.cmdline.annotate;

import java.util.BitSet;
import java.util.SplittableRandom;

/** A Bloom filter of names, which takes 8 MB however many there are. */
final class SeenNames {
  private static final int BITS = 1 << 26;
  private static final int PROBES = 6;

  private final BitSet bits = new BitSet(BITS);

  /**
   * Returns false if the name was added before. By mistake it does so for one new name in a million
   * once it holds a million, and more often from there on.
   */
  boolean add(String name) {
    long hash = 0;
    for (int i = 0; i < name.length(); i++) {
      hash = Long.rotateLeft((hash + name.charAt(i)) * 0x9E3779B97F4A7C15L, 31);
    }
    SplittableRandom probes = new SplittableRandom(hash);
    boolean isNew = false;
    for (int i = 0; i < PROBES; i++) {
      int bit = probes.nextInt(BITS);
      isNew |= !bits.get(bit);
      bits.set(bit);
    }
    return isNew;
  }
}
