package opennlp.tools.namefind;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import opennlp.tools.util.Span;
import org.jspecify.annotations.Nullable;

/**
 * Finds the matches of regular expressions: by type, then by pattern, then by position. Matches of
 * different patterns may overlap. Threads may share a finder.
 */
public final class RegexNameFinder implements TokenNameFinder {
  private record Rule(@Nullable String type, Pattern pattern) {}

  private final List<Rule> rules = new ArrayList<>();

  /** Takes the patterns of each type. */
  public RegexNameFinder(Map<String, Pattern[]> patterns) {
    patterns.forEach(this::add);
  }

  public RegexNameFinder(Pattern[] patterns, @Nullable String type) {
    add(type, patterns);
  }

  /** Finds spans without a type. */
  public RegexNameFinder(Pattern[] patterns) {
    this(patterns, null);
  }

  private void add(@Nullable String type, Pattern[] patterns) {
    for (Pattern pattern : patterns) {
      rules.add(new Rule(type, pattern));
    }
  }

  /**
   * Matches the tokens with a space between them, and keeps the matches that end at their edges.
   */
  @Override
  public Span[] find(String[] tokens) {
    String text = String.join(" ", tokens);
    int[] indexAt = new int[text.length() + 1];
    Arrays.fill(indexAt, -1);
    for (int i = 0, offset = 0; i < tokens.length; offset += tokens[i++].length() + 1) {
      indexAt[offset] = i;
      indexAt[offset + tokens[i].length()] = i + 1;
    }
    return Stream.of(find(text))
        .filter(match -> indexAt[match.getStart()] >= 0 && indexAt[match.getEnd()] >= 0)
        .map(match -> new Span(indexAt[match.getStart()], indexAt[match.getEnd()], match.getType()))
        .toArray(Span[]::new);
  }

  /** All matches in a text, as character ranges. */
  public Span[] find(String text) {
    List<Span> matches = new ArrayList<>();
    for (Rule rule : rules) {
      for (Matcher matcher = rule.pattern().matcher(text); matcher.find(); ) {
        matches.add(new Span(matcher.start(), matcher.end(), rule.type()));
      }
    }
    return matches.toArray(new Span[0]);
  }

  @Override
  public void clearAdaptiveData() {}
}
