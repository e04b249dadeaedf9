package opennlp.tools.util.normalizer;

/** Replaces hashtags, user names, retweet marks and smileys by spaces, and shortens laughter. */
public final class TwitterCharSequenceNormalizer implements CharSequenceNormalizer {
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
  public CharSequence normalize(CharSequence text) {
    return withShortLaughter(withoutSmileys(withoutRetweets(withoutTags(text.toString()))));
  }

  /** {@code [#@]\S+} */
  private static String withoutTags(String text) {
    if (text.indexOf('#') < 0 && text.indexOf('@') < 0) {
      return text;
    }
    Rewrite rewrite = new Rewrite(text);
    for (int i = TAG_MARK.find(text, 0); i < text.length(); ) {
      int end = AsciiSet.WHITESPACE.find(text, i + 1);
      i = TAG_MARK.find(text, end > i + 1 ? rewrite.blank(i, end) : end);
    }
    return rewrite.result();
  }

  /** {@code (?i)\b(rt[ :])+} */
  private static String withoutRetweets(String text) {
    Rewrite rewrite = new Rewrite(text);
    for (int i = 0; i < text.length() - 2; i++) {
      if (isRetweet(text, i) && !followsWord(text, i)) {
        int end = i + 3;
        while (end < text.length() - 2 && isRetweet(text, end)) {
          end += 3;
        }
        i = rewrite.blank(i, end) - 1;
      }
    }
    return rewrite.result();
  }

  private static boolean isRetweet(String text, int index) {
    // Both letters in one test, which seldom holds and so is predicted well.
    return (text.charAt(index) << 16 | text.charAt(index + 1) | 0x20_0020) == ('r' << 16 | 't')
        && AFTER_RETWEET.isAt(text, index + 2);
  }

  /** A word character as {@code \b} had it up to Java 18, when the official model was trained. */
  private static boolean followsWord(String text, int index) {
    if (index == 0) {
      return false;
    }
    int before = text.codePointBefore(index);
    if (Character.getType(before) != Character.NON_SPACING_MARK) {
      return before == '_' || Character.isLetterOrDigit(before);
    }
    int base = index - 1;
    while (base > 0 && Character.getType(text.codePointAt(base)) == Character.NON_SPACING_MARK) {
      base--;
    }
    return Character.isLetterOrDigit(text.codePointAt(base));
  }

  /** {@code (?i)[:;x]-?[()dop]}, inside words too. */
  private static String withoutSmileys(String text) {
    Rewrite rewrite = new Rewrite(text);
    for (int i = EYES.find(text, 0); i < text.length(); ) {
      int mouth = text.startsWith("-", i + 1) ? i + 2 : i + 1;
      i = EYES.find(text, MOUTH.isAt(text, mouth) ? rewrite.blank(i, mouth + 1) : i + 1);
    }
    return rewrite.result();
  }

  /** {@code (?i)([hj])+([aieou])+(\1+\2+)+} becomes {@code $1$2$1$2}. */
  private static String withShortLaughter(String text) {
    Rewrite rewrite = new Rewrite(text);
    for (int i = BREATH.find(text, 0); i < text.length(); ) {
      int vowels = BREATH.skip(text, i);
      int first = VOWEL.skip(text, vowels);
      int end = first;
      if (first > vowels) {
        char breath = text.charAt(vowels - 1);
        char vowel = text.charAt(first - 1);
        end = afterSyllables(text, first, breath, vowel);
        if (end > first) {
          rewrite.replace(i, end).append(breath).append(vowel).append(breath).append(vowel);
        }
      }
      i = BREATH.find(text, end);
    }
    return rewrite.result();
  }

  private static int afterSyllables(String text, int from, char breath, char vowel) {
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

  private static int afterRepeats(String text, int from, char letter) {
    int i = from;
    while (i < text.length() && AsciiSet.fold(text.charAt(i)) == AsciiSet.fold(letter)) {
      i++;
    }
    return i;
  }
}
