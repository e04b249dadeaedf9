package opennlp.uima.namefind;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import opennlp.tools.namefind.RegexNameFinderFactory.DEFAULT_REGEX_NAME_FINDER;
import opennlp.tools.util.Span;
import opennlp.uima.internal.Failures;
import opennlp.uima.internal.NameAnnotator;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.TokenSequence;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.resource.ResourceInitializationException;

/**
 * Finds the matches of regular expressions in each sentence. They see the text as it is written,
 * and a match counts if it starts and ends with a token.
 */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT and initialize.
@ResourceMetaData(
    name = "RegexNameFinder",
    description = "Finds the matches of regular expressions.")
@TypeCapability(
    inputs = {Names.SENTENCE, Names.TOKEN},
    outputs = {Names.NAME, Names.NAME + ":nameType"})
public class RegexNameFinder extends NameAnnotator {
  public static final String PARAM_PATTERNS = "opennlp.uima.namefind.Patterns";

  @ConfigurationParameter(
      name = PARAM_PATTERNS,
      defaultValue = {"EMAIL", "URL"},
      description =
          "Each is a label, = and a Java regular expression, or a ready pattern: EMAIL, URL, USA_PHONE_NUM, MGRS, DEGREES_MIN_SEC_LAT_LON.")
  private String[] patterns;

  private Set<String> labels;
  private opennlp.tools.namefind.RegexNameFinder finder;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    Map<String, Pattern[]> byLabel = new LinkedHashMap<>();
    for (String pattern : patterns) {
      compile(pattern).forEach((label, more) -> byLabel.merge(label, more, RegexNameFinder::join));
    }
    labels = byLabel.keySet();
    finder = new opennlp.tools.namefind.RegexNameFinder(byLabel);
  }

  private static Pattern[] join(Pattern[] first, Pattern[] second) {
    return Stream.concat(Stream.of(first), Stream.of(second)).toArray(Pattern[]::new);
  }

  private static Map<String, Pattern[]> compile(String pattern)
      throws ResourceInitializationException {
    int equals = pattern.indexOf('=');
    try {
      return equals <= 0
          ? DEFAULT_REGEX_NAME_FINDER.valueOf(pattern.strip()).getRegexMap()
          : Map.of(
              pattern.substring(0, equals).strip(),
              new Pattern[] {Pattern.compile(pattern.substring(equals + 1))});
    } catch (PatternSyntaxException e) {
      throw Failures.wrongParameter(
          PARAM_PATTERNS, pattern, "That is no regular expression: " + e.getDescription() + ".", e);
    } catch (IllegalArgumentException e) {
      throw Failures.wrongParameter(
          PARAM_PATTERNS,
          pattern,
          "Write label=expression, or one of "
              + Arrays.toString(DEFAULT_REGEX_NAME_FINDER.values())
              + ".",
          e);
    }
  }

  @Override
  protected Set<String> labels() {
    return labels;
  }

  @Override
  protected Span[] find(TokenSequence sentence) {
    int offset = sentence.begin(0);
    String text = sentence.token(0).getCAS().getDocumentText();
    List<Span> names = new ArrayList<>();
    for (Span match :
        finder.find(text.substring(offset, sentence.end(sentence.words().length - 1)))) {
      int begin = offset + match.getStart();
      int end = offset + match.getEnd();
      Span tokens = sentence.tokensIn(begin, end, match.getType());
      if (tokens != null
          && sentence.begin(tokens.getStart()) == begin
          && sentence.end(tokens.getEnd() - 1) == end) {
        names.add(new Span(tokens, 1.0));
      }
    }
    return names.toArray(new Span[0]);
  }
}
