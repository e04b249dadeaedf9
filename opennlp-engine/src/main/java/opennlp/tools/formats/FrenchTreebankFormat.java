package opennlp.tools.formats;

import java.util.List;
import java.util.regex.Pattern;
import opennlp.engine.text.Chars;
import opennlp.engine.text.XmlElement;
import opennlp.tools.parser.Parse;
import opennlp.tools.util.InvalidFormatException;
import org.jspecify.annotations.Nullable;

/** The XML of the French Treebank: phrases are elements, and words are {@code w} elements. */
final class FrenchTreebankFormat implements CorpusFormat {
  /** Short, since each part of a word repeats it. */
  private static final Pattern TAG = Pattern.compile("[^\\s\\p{Z}\\p{Cc}()]{1,100}");

  @Override
  public String name() {
    return "frenchtreebank";
  }

  @Override
  public void register(Registry registry) {
    registry.add(Parse.class, source -> XmlCorpus.read(source, "SENT", FrenchTreebankFormat::tree));
  }

  private static List<Parse> tree(XmlElement sentence) throws InvalidFormatException {
    String brackets = phrase("S", sentence, null);
    try {
      return brackets.isEmpty() ? List.of() : List.of(Parse.parseParse("(TOP " + brackets + ")"));
    } catch (IllegalArgumentException e) {
      throw sentence.error("This sentence makes no tree. Take spaces out of its labels.");
    }
  }

  /** The brackets of a phrase; empty if it has no word. */
  private static String phrase(String label, XmlElement phrase, @Nullable String tag)
      throws InvalidFormatException {
    String inner = children(phrase, tag);
    return inner.isEmpty() ? "" : "(" + label + " " + inner + ")";
  }

  private static String children(XmlElement parent, @Nullable String tag)
      throws InvalidFormatException {
    StringBuilder text = new StringBuilder();
    for (XmlElement child : parent.children()) {
      text.append(child.name().equals("w") ? words(child, tag) : phrase(child.name(), child, tag));
    }
    return text.toString();
  }

  /** The parts of a compound take its tag. */
  private static String words(XmlElement word, @Nullable String compoundTag)
      throws InvalidFormatException {
    if (word.allText().isBlank()) {
      return "";
    }
    String tag =
        compoundTag != null && !word.attributes().containsKey("cat")
            ? compoundTag
            : word.required("cat") + word.attributes().getOrDefault("subcat", "");
    if (!TAG.matcher(tag).matches()) {
      throw word.error(Chars.quote(tag) + " is no tag. Give the word a cat such as N.");
    }
    StringBuilder text = new StringBuilder(children(word, tag));
    for (String part : Chars.split(word.text())) {
      String escaped = part.replace("(", "-LRB-").replace(")", "-RRB-");
      text.append('(').append(tag).append(' ').append(escaped).append(')');
    }
    return text.toString();
  }
}
