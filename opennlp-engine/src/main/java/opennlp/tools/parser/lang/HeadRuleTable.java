package opennlp.tools.parser.lang;

import java.io.IOException;
import java.io.InputStream;
import java.io.LineNumberReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.Writer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import opennlp.engine.text.Chars;
import opennlp.engine.text.Notices;
import opennlp.engine.text.TextFile;
import opennlp.tools.parser.AbstractBottomUpParser;
import opennlp.tools.parser.HeadRules;
import opennlp.tools.parser.Parse;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.model.SerializableArtifact;
import org.jspecify.annotations.Nullable;

/**
 * Head rules from a file with lines of {@code count type direction tag...}. The count is that of
 * the tags plus 2. The head is a child with the earliest listed tag: the leftmost for direction 1,
 * else the rightmost.
 */
public abstract class HeadRuleTable implements HeadRules, SerializableArtifact {
  private static final int MAX_TAGS = 1000;
  private static final Set<String> PUNCTUATION = Set.of(",", ".", "``", "''");

  private record Rule(boolean fromLeft, List<String> tags, List<Step> steps) {}

  /** A search for the first child, from the left or the right, whose type passes a test. */
  protected record Step(boolean fromLeft, Predicate<String> test) {}

  private final Map<String, Rule> rules = new LinkedHashMap<>();
  private final Map<String, Rule> withNounPhrases;

  /**
   * Reads a file.
   *
   * @param tagTest makes the test for a tag of the file
   * @param nounPhrases the types for which {@code nounSteps} apply instead of the file
   */
  protected HeadRuleTable(
      Reader file,
      Function<String, Predicate<String>> tagTest,
      List<String> nounPhrases,
      List<Step> nounSteps)
      throws IOException {
    LineNumberReader lines = new LineNumberReader(file);
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      String[] fields = Chars.split(line.substring(Chars.contentStart(line)));
      try {
        if (fields.length > 0 && !fields[0].startsWith("#")) {
          rules.put(typeOf(fields), ruleOf(fields, tagTest));
        }
      } catch (IllegalArgumentException e) {
        throw new InvalidFormatException(
            "Line " + lines.getLineNumber() + " of the head rules: " + e.getMessage(), e);
      }
    }
    if (rules.isEmpty()) {
      Notices.warn("The head rules are empty, so most phrases will be headed by their last child.");
    }
    withNounPhrases = new HashMap<>(rules);
    nounPhrases.forEach(type -> withNounPhrases.put(type, new Rule(false, List.of(), nounSteps)));
  }

  private static String typeOf(String[] fields) {
    if (fields.length < 3 || fields.length > MAX_TAGS + 3) {
      throw new IllegalArgumentException(
          "Write a count, a type, a direction and up to "
              + MAX_TAGS
              + " tags, as in 4 PP 1 IN TO.");
    }
    if (!fields[0].equals(Integer.toString(fields.length - 1))) {
      throw new IllegalArgumentException(
          "The count is "
              + Chars.quote(fields[0])
              + ", but "
              + (fields.length - 1)
              + " fields follow it. Correct the count.");
    }
    return fields[1];
  }

  private static Rule ruleOf(String[] fields, Function<String, Predicate<String>> tagTest) {
    boolean fromLeft = fields[2].equals("1");
    List<String> tags = List.of(fields).subList(3, fields.length);
    return new Rule(
        fromLeft, tags, tags.stream().map(tag -> new Step(fromLeft, tagTest.apply(tag))).toList());
  }

  protected static Step step(boolean fromLeft, Predicate<String> test) {
    return new Step(fromLeft, test);
  }

  /** A file of rules as text, in whichever encoding it was saved. */
  protected static Reader decode(InputStream file) throws IOException {
    return new StringReader(TextFile.read(file, "the head rules", null));
  }

  /** The head of a phrase, given the child that a step has found. */
  protected abstract Parse headFrom(Parse found);

  @Override
  public final @Nullable Parse getHead(Parse[] constituents, String type) {
    if (constituents[0].getType().equals(AbstractBottomUpParser.TOK_NODE)) {
      return null;
    }
    Rule rule = withNounPhrases.get(type);
    int last = constituents.length - 1;
    if (rule == null) {
      return constituents[last].getHead();
    }
    for (Step step : rule.steps) {
      for (int i = 0; i <= last; i++) {
        Parse child = constituents[step.fromLeft ? i : last - i];
        if (step.test.test(child.getType())) {
          return headFrom(child);
        }
      }
    }
    return constituents[rule.fromLeft ? 0 : last].getHead();
  }

  @Override
  public final Set<String> getPunctuationTags() {
    return PUNCTUATION;
  }

  /** Writes the rules as a file, and leaves the writer open. */
  public final void serialize(Writer out) throws IOException {
    for (Map.Entry<String, Rule> entry : rules.entrySet()) {
      Rule rule = entry.getValue();
      out.write(rule.tags.size() + 2 + " " + entry.getKey() + (rule.fromLeft ? " 1" : " 0"));
      for (String tag : rule.tags) {
        out.write(" " + tag);
      }
      out.write('\n');
    }
    out.flush();
  }
}
