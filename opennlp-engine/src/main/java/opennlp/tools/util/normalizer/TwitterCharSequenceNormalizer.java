package opennlp.tools.util.normalizer;

/** Replaces hashtags, user names, retweet marks and smileys by spaces, and shortens laughter. */
public final class TwitterCharSequenceNormalizer extends DraftNormalizer {
  private static final long serialVersionUID = 1;
  private static final TwitterCharSequenceNormalizer INSTANCE = new TwitterCharSequenceNormalizer();
  private static final AsciiSet TAG_MARK = new AsciiSet("#@");
  private static final AsciiSet AFTER_RETWEET = new AsciiSet(" :");
  private static final AsciiSet EYES = new AsciiSet(":;xX");
  private static final AsciiSet MOUTH = new AsciiSet("()dopDOP");
  private static final AsciiSet BREATH = new AsciiSet("hjHJ");
  private static final AsciiSet VOWEL = new AsciiSet("aeiouAEIOU");

  public TwitterCharSequenceNormalizer() {}

  public static TwitterCharSequenceNormalizer getInstance() {
    return INSTANCE;
  }

  @Override
  void rewrite(Draft text) {
    dropTags(text);
    dropRetweets(text);
    dropSmileys(text);
    if (mayLaugh(text)) {
      shortenLaughter(text);
    }
  }

  /** {@code [#@]\S+} */
  private static void dropTags(Draft text) {
    for (int i = TAG_MARK.find(text, 0); i < text.length; ) {
      int end = AsciiSet.WHITESPACE.find(text, i + 1);
      i = TAG_MARK.find(text, end > i + 1 ? text.blank(i, end) : end);
    }
    text.endPass();
  }

  /** {@code (?i)\b(rt[ :])+} */
  private static void dropRetweets(Draft text) {
    for (int i = findRetweet(text, 0); i < text.length; ) {
      int end = i + 3;
      if (!followsWord(text, i)) {
        while (isRetweet(text, end)) {
          end += 3;
        }
        text.blank(i, end);
      }
      i = findRetweet(text, end);
    }
    text.endPass();
  }

  private static int findRetweet(Draft text, int from) {
    for (int i = from; i < text.length; i++) {
      if (isRetweet(text, i)) {
        return i;
      }
    }
    return text.length;
  }

  private static boolean isRetweet(Draft text, int index) {
    // Both letters in one test, which seldom holds and so is predicted well.
    return (text.chars[index] << 16 | text.chars[index + 1] | 0x20_0020) == ('r' << 16 | 't')
        && AFTER_RETWEET.isAt(text, index + 2);
  }

  /** A word character as {@code \b} had it up to Java 18, when the official model was trained. */
  private static boolean followsWord(Draft text, int index) {
    if (index == text.done()) {
      return false;
    }
    int before = Character.codePointBefore(text.chars, index, text.done());
    if (Character.getType(before) != Character.NON_SPACING_MARK) {
      return before == '_' || Character.isLetterOrDigit(before);
    }
    int base = index - 1;
    while (base > text.done()
        && Character.getType(text.codePointAt(base)) == Character.NON_SPACING_MARK) {
      base--;
    }
    return Character.isLetterOrDigit(text.codePointAt(base));
  }

  /** {@code (?i)[:;x]-?[()dop]}, inside words too. */
  private static void dropSmileys(Draft text) {
    for (int i = EYES.find(text, 0); i < text.length; ) {
      int mouth = text.chars[i + 1] == '-' ? i + 2 : i + 1;
      i = EYES.find(text, MOUTH.isAt(text, mouth) ? text.blank(i, mouth + 1) : i + 1);
    }
    text.endPass();
  }

  /** Laughter has a vowel before a breath, which is rare, unlike a breath before a vowel. */
  private static boolean mayLaugh(Draft text) {
    char[] chars = text.chars;
    int found = 0;
    for (int i = 0; i < text.length; i++) {
      found |= VOWEL.bit(chars[i]) & BREATH.bit(chars[i + 1]);
    }
    return found != 0;
  }

  /** {@code (?i)([hj])+([aieou])+(\1+\2+)+} becomes {@code $1$2$1$2}. */
  private static void shortenLaughter(Draft text) {
    for (int i = BREATH.find(text, 0); i < text.length; ) {
      int vowels = BREATH.skip(text, i);
      int first = VOWEL.skip(text, vowels);
      int end = first;
      if (first > vowels) {
        char breath = text.chars[vowels - 1];
        char vowel = text.chars[first - 1];
        end = afterSyllables(text, first, breath, vowel);
        if (end > first) {
          text.replace(i, end, new String(new char[] {breath, vowel, breath, vowel}));
        }
      }
      i = BREATH.find(text, end);
    }
    text.endPass();
  }

  private static int afterSyllables(Draft text, int from, char breath, char vowel) {
    int end = from;
    while (true) {
      int middle = afterRepeats(text, end, breath);
      int next = afterRepeats(text, middle, vowel);
      if (middle == end || next == middle) {
        return end;
      }
      end = next;
    }
  }

  private static int afterRepeats(Draft text, int from, char letter) {
    int i = from;
    while (AsciiSet.fold(text.chars[i]) == AsciiSet.fold(letter)) {
      i++;
    }
    return i;
  }
}
