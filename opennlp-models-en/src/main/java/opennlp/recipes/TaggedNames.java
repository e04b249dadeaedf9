package opennlp.recipes;

import static opennlp.recipes.Guidelines.LOCATION;
import static opennlp.recipes.Guidelines.ORGANIZATION;
import static opennlp.recipes.Guidelines.PERSON;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.util.Span;

/** Reads the name corpora that have a token and an IOB tag on each line, and mends their tokens. */
final class TaggedNames {
  private static final Map<String, String> TYPES =
      Map.of(
          "PER",
          PERSON,
          "person",
          PERSON,
          "Person",
          PERSON,
          "LOC",
          LOCATION,
          "location",
          LOCATION,
          "Location",
          LOCATION);
  private static final Set<String> ORGANIZATIONS =
      Set.of("ORG", "corporation", "group", "Organisation");
  private static final Pattern ABBREVIATION =
      Pattern.compile("(?i:inc|corp|co|ltd|mrs?|ms|dr|st|jr)|[A-Z](\\.[A-Z])*");

  private final List<NameSample> samples = new ArrayList<>();
  private final List<String> tokens = new ArrayList<>();
  private final List<Span> names = new ArrayList<>();
  private final boolean sentencesAreDocuments;
  private boolean startsDocument = true;

  private TaggedNames(boolean sentencesAreDocuments) {
    this.sentencesAreDocuments = sentencesAreDocuments;
  }

  /**
   * Takes the word from the first column and the tag from the last, except in Universal NER's five.
   */
  static List<NameSample> read(List<String> lines, boolean sentencesAreDocuments) {
    TaggedNames reader = new TaggedNames(sentencesAreDocuments);
    for (String line : lines) {
      String[] fields = line.strip().split(line.contains("\t") ? "\t" : " ", -1);
      if (line.startsWith("-DOCSTART-") || line.startsWith("# newdoc")) {
        reader.startsDocument = true;
      } else if (line.isBlank()) {
        reader.endSentence();
      } else if (fields.length > 1 && !line.startsWith("# ")) {
        boolean universal = fields.length == 5;
        reader.add(fields[universal ? 1 : 0], fields[universal ? 2 : fields.length - 1]);
      }
    }
    reader.endSentence();
    return reader.samples;
  }

  private void add(String word, String tag) {
    int last = tokens.size() - 1;
    if (last >= 0 && isSplitOff(tokens.get(last), word)) {
      tokens.set(last, tokens.get(last) + word);
      return;
    }
    tokens.add(word);
    String label = tag.substring(Math.min(2, tag.length()));
    String type = ORGANIZATIONS.contains(label) ? ORGANIZATION : TYPES.get(label);
    if (type != null) {
      Span before = names.isEmpty() ? null : names.get(names.size() - 1);
      if (tag.startsWith("I-")
          && before != null
          && before.getEnd() == last + 1
          && type.equals(before.getType())) {
        names.set(names.size() - 1, new Span(before.getStart(), last + 2, type));
      } else {
        names.add(new Span(last + 1, last + 2, type));
      }
    }
  }

  /** Whether our tokenizer keeps these two together. */
  private static boolean isSplitOff(String before, String word) {
    return before.equals("@")
        || (before.equals("’") && word.equals("s"))
        || (word.equals(".") && ABBREVIATION.matcher(before).matches());
  }

  private void endSentence() {
    if (!tokens.isEmpty()) {
      samples.add(
          new NameSample(
              tokens.toArray(new String[0]), names.toArray(new Span[0]), startsDocument));
      startsDocument = sentencesAreDocuments;
    }
    tokens.clear();
    names.clear();
  }
}
