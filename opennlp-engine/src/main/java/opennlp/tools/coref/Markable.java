package opennlp.tools.coref;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import opennlp.engine.text.Chars;
import opennlp.tools.util.Span;
import org.jspecify.annotations.Nullable;

/**
 * A token that may head a mention, with what its phrase says of it. Markables are linked first, and
 * the tokens of a mention are chosen afterwards, so a parser's wrong attachment need not cost a
 * link.
 */
final class Markable {
  /** So many tokens on either side of the head are read. */
  private static final int REACH = 12;

  /** What kind of phrase it heads. */
  enum Kind {
    PRONOUN,
    DEMONSTRATIVE,
    NAME,
    DEFINITE,
    POINTED,
    POSSESSED,
    INDEFINITE,
    QUANTIFIED,
    BARE,
    NUMBER,
    COORDINATION,
    MODIFIER,
    VERB
  }

  final int index;
  final Syntax syntax;
  final Words words;
  final Phrase phrase;
  final int head;

  /** Its phrase by the tags alone: a second opinion beside the parser's or the chunker's. */
  final Phrase shallowPhrase;

  /** Which of the two analyses see a phrase here, and what it is part of. */
  final String standing;

  final String nameContext;

  /** Its likeliest tokens, which are those of the phrase unless it is part of a flat one. */
  final int start;

  final int end;
  final Kind kind;
  final Role role;

  /** How sure the ranker was of its entity, or of its having no antecedent. */
  double probability = 1;

  /** The kind, or for a pronoun its subject form. */
  final String type;

  /** The head, in the singular. */
  final String stem;

  final boolean plural;

  /** What it stands for, such as {@code female} or {@code place}; {@code ?} if unknown. */
  final String category;

  /** The words up to the head without a determiner, and all the words. */
  final String core;

  final String text;

  /** The content words before the head, and those after it. */
  final List<String> before;

  final List<String> after;

  /**
   * The first letters of a name of several words, or the letters of one in capitals; else empty.
   */
  final String initials;

  /** What it is linked to so far. */
  Entity entity;

  Markable(int index, Syntax syntax, Syntax shallow, int head) {
    this.index = index;
    this.syntax = syntax;
    this.head = head;
    words = syntax.words;
    phrase = syntax.projection(head);
    start = phrase.isToken() ? startOfName() : phrase.start;
    end = phrase.end;
    shallowPhrase = shallow.projection(head);
    standing =
        (syntax == shallow ? "" : shallowPhrase.label)
            + " "
            + phrase.label
            + " "
            + phrase.parent.label;
    nameContext = nameContext();
    kind = kind();
    role = Role.of(phrase, syntax);
    String word = words.word(head);
    type =
        kind == Kind.PRONOUN
            ? requireNonNullElse(Lexicon.pronoun(word), "one")
            : kind == Kind.DEMONSTRATIVE ? word : kind.name();
    boolean pluralNoun = words.is(head, "NNS") || words.is(head, "NNPS");
    plural =
        pluralNoun
            || kind == Kind.COORDINATION
            || Set.of("we", "they", "these", "those").contains(type);
    stem =
        kind == Kind.PRONOUN
            ? type
            : pluralNoun
                ? Lexicon.singular(word)
                : kind == Kind.COORDINATION
                    ? words.word(head - 1) + "&" + words.word(end - 1)
                    : word;
    int from = Math.max(start, head - REACH);
    int to = Math.min(words.is(end - 1, "POS") ? end - 1 : end, head + REACH);
    int coreEnd =
        kind == Kind.COORDINATION
            ? to
            : head + (words.is(head + 1, "CD") && head + 1 < end ? 2 : 1);
    int coreStart = from < head && words.is(from, "DT") ? from + 1 : from;
    core = join(coreStart, coreEnd);
    text = join(from, Math.max(to, coreEnd));
    before = contentWords(from, head);
    after = contentWords(head + 1, to);
    category = category(from);
    initials = kind == Kind.NAME ? initials(from, to) : "";
    entity = new Entity(this);
  }

  /** Whether the token is worth a markable. */
  static boolean isHead(Syntax syntax, int token) {
    Words words = syntax.words;
    if (!syntax.projection(token).isToken()) {
      return !Tags.isPunctuation(words.tag(token));
    }
    if (words.isNoun(token)) {
      Span name = words.name(token);
      return !words.isProper(token)
          || !words.isProper(token + 1)
          || (name != null && name.getEnd() == token + 1);
    }
    return words.tag(token).startsWith("PRP")
        || words.tag(token).startsWith("VB")
        || isDemonstrative(syntax, token);
  }

  private static boolean isDemonstrative(Syntax syntax, int token) {
    return syntax.words.is(token, "DT")
        && Lexicon.has("demonstrative", syntax.words.word(token))
        && !syntax.projection(token).parent.isNominal();
  }

  private int startOfName() {
    int first = head;
    while (first > Math.max(phrase.parent.start, head - REACH)
        && words.isProper(first)
        && words.isProper(first - 1)) {
      first--;
    }
    return first;
  }

  private Kind kind() {
    String first = words.word(start);
    if (words.tag(head).startsWith("PRP")) {
      return Kind.PRONOUN;
    } else if (Lexicon.has("demonstrative", words.word(head))) {
      return Kind.DEMONSTRATIVE;
    } else if (words.is(head, "CC")) {
      return Kind.COORDINATION;
    } else if (words.isProper(head)) {
      return Kind.NAME;
    } else if (phrase.isToken()) {
      return words.isVerb(head) ? Kind.VERB : Kind.MODIFIER;
    } else if (first.equals("the")) {
      return Kind.DEFINITE;
    } else if (Lexicon.has("demonstrative", first)) {
      return Kind.POINTED;
    } else if (words.is(start, "PRP$")
        || IntStream.range(Math.max(start, head - REACH), head).anyMatch(i -> words.is(i, "POS"))) {
      return Kind.POSSESSED;
    } else if (Lexicon.has("quantifier", first)) {
      return Kind.QUANTIFIED;
    } else if (words.is(head, "CD")) {
      return Kind.NUMBER;
    }
    return Lexicon.has("indefinite", first) || words.is(start, "CD") ? Kind.INDEFINITE : Kind.BARE;
  }

  private String category(int from) {
    if (kind == Kind.PRONOUN) {
      return switch (type) {
        case "he" -> "male";
        case "she" -> "female";
        case "it" -> "thing";
        case "they" -> "?";
        default -> "person";
      };
    }
    String listed = kind == Kind.VERB ? null : Lexicon.nounClass(stem);
    if (listed != null || kind != Kind.NAME) {
      return requireNonNullElse(listed, stem.matches("[12][0-9]{3}s?") ? "time" : "?");
    }
    String named = categoryOfName(words.name(head));
    if (named.equals("?") || named.equals("person")) {
      for (int token = from; token <= head; token++) {
        String gender = words.isCapitalized(token) ? Lexicon.gender(words.word(token)) : null;
        if (words.is(token + 1, "POS") && token < head) {
          continue;
        }
        if (gender != null) {
          return gender;
        }
        named =
            token < head && "person".equals(Lexicon.nounClass(words.word(token)))
                ? "person"
                : named;
      }
    }
    return named;
  }

  private static String categoryOfName(@Nullable Span name) {
    String type = name == null ? "" : Chars.lower(requireNonNullElse(name.getType(), ""));
    return switch (type) {
      case "per", "person" -> "person";
      case "org", "organization", "organisation" -> "group";
      case "loc", "location", "gpe", "place" -> "place";
      case "date", "time" -> "time";
      default -> "?";
    };
  }

  private String join(int from, int to) {
    return IntStream.range(from, to).mapToObj(words::word).collect(Collectors.joining(" "));
  }

  private List<String> contentWords(int from, int to) {
    return IntStream.range(from, to)
        .filter(i -> Tags.isContent(words.tag(i)))
        .mapToObj(words::word)
        .toList();
  }

  private String initials(int from, int to) {
    if (words.isAllCapitals(head) && before.isEmpty()) {
      return words.word(head).replace(".", "");
    }
    StringBuilder letters = new StringBuilder();
    for (int token = from;
        token < to && !words.is(token, "-LRB-") && !words.is(token, ",");
        token++) {
      if (words.isCapitalized(token) && Tags.isContent(words.tag(token))) {
        letters.append(words.word(token).charAt(0));
      }
    }
    return letters.length() > 1 ? letters.toString() : "";
  }

  boolean isPronoun() {
    return kind == Kind.PRONOUN || kind == Kind.DEMONSTRATIVE;
  }

  /** Whether it is a pronoun for the speaker or the hearer. */
  boolean isParticipant() {
    return type.equals("i") || type.equals("you") || type.equals("we");
  }

  boolean isPerson() {
    return category.equals("person") || category.equals("male") || category.equals("female");
  }

  /** Whether the words around it suggest that it is only a part of a name. */
  private String nameContext() {
    Span name = words.name(head);
    int before = start - (words.tag(start - 1).equals("IN") || words.is(start - 1, "CC") ? 2 : 1);
    int after = end + (words.is(end, "IN") || words.is(end, "CC") ? 1 : 0);
    return (name == null ? "" : name.getStart() < start || name.getEnd() > end ? "part" : "name")
        + (words.isProper(before) ? " after " + words.outline(start - 1) : "")
        + (words.isProper(after) ? " before " + words.outline(end) : "");
  }

  String word() {
    return words.word(head);
  }

  String governor() {
    return words.word(role.governor());
  }

  int quotation() {
    return words.quotation(head);
  }

  /**
   * Whether one of its words is a part of this speaker's name, such as {@code lee} of {@code
   * annlee}.
   */
  boolean names(String speaker) {
    return kind == Kind.NAME
        && stem.length() > 2
        && (speaker.startsWith(stem) || speaker.endsWith(stem));
  }
}
