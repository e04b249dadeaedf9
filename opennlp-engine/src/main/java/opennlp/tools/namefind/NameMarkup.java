package opennlp.tools.namefind;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import opennlp.engine.corpus.Items;
import opennlp.engine.text.Chars;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.Span;
import org.jspecify.annotations.Nullable;

/** A line of tokens with start and end tags around its names. */
final class NameMarkup {
  private static final String END = "<END>";

  // A type stops at "<" too, or a run of "<START:" would be searched in quadratic time.
  private static final Pattern TAG = Pattern.compile("<START(?::([^:<>]*+))?>|<END>");

  private final Items items;
  private final String defaultType;
  private final List<String> tokens = new ArrayList<>();
  private final List<Span> names = new ArrayList<>();
  private @Nullable Start open;

  private record Start(String tag, int index, String type, int token) {}

  NameMarkup(String line, String defaultType) {
    this.items = new Items(line);
    this.defaultType = defaultType;
  }

  static String write(String[] tokens, Span[] names) {
    String[] marked = tokens.clone();
    for (Span name : names) {
      String start = name.getType() == null ? "<START> " : "<START:" + name.getType() + "> ";
      marked[name.getStart()] = start + marked[name.getStart()];
      marked[name.getEnd() - 1] += " " + END;
    }
    return String.join(" ", marked);
  }

  NameSample read(boolean startsDocument) throws InvalidFormatException {
    for (String item = items.next(); item != null; item = items.next()) {
      Matcher tag = item.indexOf('<') < 0 ? null : TAG.matcher(item);
      if (tag == null || !tag.find()) {
        tokens.add(item);
      } else if (tag.group().length() < item.length()) {
        throw error(
            tag.group(),
            items.start() + tag.start(),
            "touches other text in " + Chars.quote(item) + ". Put a space on each side of it.");
      } else if (item.equals(END)) {
        end();
      } else {
        start(item, requireNonNullElse(tag.group(1), defaultType));
      }
    }
    if (open != null) {
      throw error(
          open.tag(),
          open.index(),
          "is never closed. Add <END> after the name, with a space on each side.");
    }
    return new NameSample(
        tokens.toArray(new String[0]), names.toArray(new Span[0]), startsDocument);
  }

  private void start(String tag, String type) throws InvalidFormatException {
    if (open != null) {
      throw error(
          tag,
          items.start(),
          "is inside the name that starts"
              + items.at(open.index())
              + ". Names cannot nest: close that one with <END> first.");
    }
    if (type.isEmpty()) {
      throw error(tag, items.start(), "has no type. Write one, as in <START:person>.");
    }
    open = new Start(tag, items.start(), type, tokens.size());
  }

  private void end() throws InvalidFormatException {
    if (open == null) {
      throw error(
          END,
          items.start(),
          "closes no name. Put a tag such as <START:person> before the name, or remove <END>.");
    }
    if (open.token() == tokens.size()) {
      throw error(open.tag(), open.index(), "marks no token. Put the name before its <END>.");
    }
    names.add(new Span(open.token(), tokens.size(), open.type()));
    open = null;
  }

  private InvalidFormatException error(String tag, int index, String problem) {
    return new InvalidFormatException(tag + items.at(index) + " " + problem);
  }
}
