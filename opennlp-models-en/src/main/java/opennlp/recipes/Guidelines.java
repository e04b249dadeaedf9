package opennlp.recipes;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import opennlp.tools.namefind.NameFinderME;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.util.Span;
import opennlp.tools.util.featuregen.FeatureLexicon;
import org.jspecify.annotations.Nullable;

/**
 * Brings the names of all corpora to one convention. A name has no article, title or possessive
 * ending, but does have a company's legal form. Nationalities, roles and user handles are no names,
 * and a country is a location even where it acts.
 */
final class Guidelines {
  static final String PERSON = "person";
  static final String ORGANIZATION = "organization";
  static final String LOCATION = "location";

  private static final Pattern TITLE =
      Pattern.compile(
          "(?i)(mr|mrs|ms|miss|dr|prof|professor|sir|dame|lord|lady|rev|president|minister|secretary|senator|sen|rep|gov|governor|mayor|judge|justice|chief|general|gen|lt|col|colonel|maj|brig|capt|captain|sgt|adm|cmdr|commander|ambassador|envoy|director|chairman|spokesman|pope|queen|prince|princess|emperor|honou?r|borrower|lender)\\.?");
  private static final Pattern LEGAL_FORM = Pattern.compile("(?i)(inc|corp|co|ltd|llc|plc)\\.?");
  private static final Pattern EDGE = Pattern.compile("(?i)the|['’]s?|[-,.:#@\"“”()]|@.+");
  private static final Pattern ROLE =
      Pattern.compile("(?i)bank|company|government|coalition|state|court");

  private final FeatureLexicon wordNet;
  private final FeatureLexicon isoCodes;

  Guidelines() throws IOException {
    wordNet = Lexicons.read("wordnet.txt");
    isoCodes = Lexicons.read("iso-codes.txt");
  }

  NameSample apply(NameSample sample) {
    String[] tokens = sample.getSentence();
    Span[] names =
        Stream.of(sample.getNames())
            .map(name -> harmonised(name, tokens))
            .filter(Objects::nonNull)
            .toArray(Span[]::new);
    return new NameSample(
        tokens, NameFinderME.dropOverlappingSpans(names), sample.isClearAdaptiveDataSet());
  }

  private @Nullable Span harmonised(Span name, String[] tokens) {
    String type = name.getType();
    int start = name.getStart();
    int end = name.getEnd();
    for (int i = start; PERSON.equals(type) && i < end; i++) {
      start = TITLE.matcher(tokens[i]).matches() ? i + 1 : start;
    }
    while (start < end && EDGE.matcher(tokens[start]).matches()) {
      start++;
    }
    while (start < end && EDGE.matcher(tokens[end - 1]).matches()) {
      end--;
    }
    String text = String.join(" ", Arrays.copyOfRange(tokens, start, end));
    if (start == end || ROLE.matcher(text).matches() || isNationality(text)) {
      return null;
    }
    if (ORGANIZATION.equals(type)) {
      int next = end < tokens.length && tokens[end].equals(",") ? end + 1 : end;
      if (next < tokens.length && LEGAL_FORM.matcher(tokens[next]).matches()) {
        end = next + 1;
      } else if (isCountry(text)) {
        type = LOCATION;
      }
    }
    return new Span(start, end, type);
  }

  private boolean isNationality(String text) {
    List<String> classes = wordNet.featuresOf(text);
    return Collections.disjoint(
            classes, List.of("Person", "Given", "Surname", "Town", "Region", "Nature", "Group"))
        && (classes.contains("Adjective") || (classes.contains("People") && text.endsWith("s")));
  }

  private boolean isCountry(String text) {
    return isoCodes.featuresOf(text).contains("Country")
        || text.matches("U\\.?[SK]\\.?|Russia|Britain|Turkey");
  }

  static boolean isCapitalised(String word) {
    return Character.isUpperCase(word.codePointAt(0));
  }
}
