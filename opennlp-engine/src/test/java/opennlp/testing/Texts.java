package opennlp.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import opennlp.tools.dictionary.Dictionary;
import opennlp.tools.util.StringList;

/** Text for tests: seeded and odd, or as a stream. */
public final class Texts {
  private static final String[] PIECES = {
    "The", "dogs", "bark", "Dr.", "U.S.A.", "don't", "3.5kg", "...", "?!", ".", ".", ",", "(", ")",
    "\"", "&amp;", " ", " ", " ", " ", " ", " ", "  ", "\n", "\r\n", "\n\n", "\t", "\u00A0",
    "\u0000", "e\u0301", "\u0301", "😀", "👍🏽", "👩‍💻", "🇳🇴", "\uD83D", "Москва", "東京", "ひらがな",
    "नमस्ते", "İ", "ΟΔΟΣ", "-", "A", "1,000"
  };

  private Texts() {}

  /** The same texts in every run. */
  public static List<String> odd(int count) {
    return random(count, 24, PIECES);
  }

  public static List<String> random(int count, int mostPieces, String... pieces) {
    Random random = new Random(7);
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      StringBuilder text = new StringBuilder();
      for (int n = random.nextInt(mostPieces); n > 0; n--) {
        text.append(pieces[random.nextInt(pieces.length)]);
      }
      texts.add(text.toString());
    }
    return texts;
  }

  public static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  public static String[] words(String text) {
    return text.isEmpty() ? new String[0] : text.split(" ", -1);
  }

  public static Dictionary dictionary(String... entries) {
    Dictionary dictionary = new Dictionary();
    for (String entry : entries) {
      dictionary.put(new StringList(words(entry)));
    }
    return dictionary;
  }
}
