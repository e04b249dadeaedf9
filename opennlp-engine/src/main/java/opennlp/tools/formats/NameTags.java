package opennlp.tools.formats;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import opennlp.engine.text.Chars;
import opennlp.tools.util.InvalidFormatException;

/**
 * The types in the IOB tags of a corpus.
 *
 * @param codes as the corpus writes them
 * @param types what each is called in a sample
 * @param kept a bit for each, in the same order
 */
record NameTags(List<String> codes, List<String> types, int kept) {
  /** In the order of the {@code GENERATE_..._ENTITIES} bits. */
  private static final List<String> CONLL_CODES = List.of("PER", "ORG", "LOC", "MISC", "GPE");

  private static final List<String> CONLL_TYPES =
      List.of("person", "organization", "location", "misc", "gpe");

  static NameTags conll(int kept) {
    return new NameTags(CONLL_CODES, CONLL_TYPES, kept);
  }

  /** The option that chooses among the codes, which have commas between them. */
  static CorpusOption option(String codes) {
    return CorpusOption.optional("-types", codes, "The corpus's types to read. Default: all.");
  }

  /** Keeps the types whose codes occur in the option's value, so "person" stands for PER. */
  NameTags chosen(CorpusSource source, CorpusOption option) {
    String[] offered = option.label().split(",", -1);
    int bits = 0;
    for (String item : requireNonNullElse(source.list(option), offered)) {
      int named = 0;
      for (String code : offered) {
        named |= Chars.lower(item).contains(Chars.lower(code)) ? 1 << indexOf(code) : 0;
      }
      if (named == 0) {
        throw new IllegalArgumentException(
            "-types has " + item + ", but takes only " + String.join(", ", offered) + ".");
      }
      bits |= named;
    }
    return new NameTags(codes, types, bits);
  }

  private int indexOf(String code) {
    return codes.stream().map(Chars::lower).toList().indexOf(Chars.lower(code));
  }

  /** The tag with our name for its type, or O if the type is not kept. */
  String translate(String tag) throws InvalidFormatException {
    if (tag.equals("O")) {
      return tag;
    }
    int type = tag.startsWith("B-") || tag.startsWith("I-") ? codes.indexOf(tag.substring(2)) : -1;
    if (type < 0) {
      throw new InvalidFormatException(
          Chars.quote(tag)
              + " in the last column is no name tag. Write O, or B- or I- before one of "
              + String.join(", ", codes)
              + ".");
    }
    return (kept >> type & 1) == 0 ? "O" : tag.substring(0, 2) + types.get(type);
  }
}
