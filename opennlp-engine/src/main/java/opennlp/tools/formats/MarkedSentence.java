package opennlp.tools.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import opennlp.engine.text.Chars;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.Span;
import org.jspecify.annotations.Nullable;

/** Gathers the tokens of a sentence whose names stand between tags such as {@code ENAMEX}. */
final class MarkedSentence {
  private static final Pattern TYPE =
      Pattern.compile("\\sTYPE\\s*=\\s*[\"']?([^\\s\"'<>:]+)", Pattern.CASE_INSENSITIVE);

  private final List<String> tokens = new ArrayList<>();
  private final List<Span> names = new ArrayList<>();
  private @Nullable String type;
  private int start;

  void add(String... more) {
    Collections.addAll(tokens, more);
  }

  /** Takes a start tag or an end tag, whole. */
  void mark(String tag) throws InvalidFormatException {
    if (tag.startsWith("</")) {
      close(tag);
      return;
    }
    if (type != null) {
      throw new InvalidFormatException(
          Chars.quote(tag) + " is inside another name. Close that first: names cannot nest.");
    }
    Matcher attribute = TYPE.matcher(tag);
    if (!attribute.find()) {
      throw new InvalidFormatException(
          Chars.quote(tag) + " has no type. Add one, such as TYPE=\"PERSON\".");
    }
    type = Chars.lower(attribute.group(1));
    start = tokens.size();
  }

  private void close(String tag) throws InvalidFormatException {
    if (type == null) {
      throw new InvalidFormatException(
          Chars.quote(tag) + " closes no name. Remove it, or add the start tag.");
    }
    if (start < tokens.size()) {
      names.add(new Span(start, tokens.size(), type));
    }
    type = null;
  }

  boolean isEmpty() {
    return tokens.isEmpty();
  }

  NameSample sample(boolean startsDocument) throws InvalidFormatException {
    if (type != null) {
      throw new InvalidFormatException(
          "A name of the type " + type + " is never closed. Add its end tag in this sentence.");
    }
    return new NameSample(
        tokens.toArray(new String[0]), names.toArray(new Span[0]), startsDocument);
  }
}
