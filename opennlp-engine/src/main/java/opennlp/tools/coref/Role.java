package opennlp.tools.coref;

import java.util.stream.IntStream;

/**
 * The place of a phrase in its clause.
 *
 * @param name such as {@code subject}
 * @param governor the token that it depends on, or -1
 */
record Role(String name, int governor) {
  static final String SUBJECT = "subject";
  static final String PREDICATE = "predicate";

  /** How far the search for a verb goes, in siblings or tokens. */
  private static final int REACH = 4;

  static Role of(Phrase phrase, Syntax syntax) {
    Words words = syntax.words;
    Phrase parent = phrase.parent;
    if (words.is(phrase.end - 1, "POS") || words.is(phrase.head, "PRP$")) {
      return new Role("possessor", parent.head);
    }
    if (parent.isNominal()) {
      boolean apposed =
          phrase.siblingLabel(-1).equals(",") || phrase.siblingLabel(-1).equals("-LRB-");
      return new Role(
          words.is(parent.head, "CC") ? "conjunct" : apposed ? "apposition" : "modifier",
          parent.head);
    }
    if (parent.is("PP")) {
      return new Role(parent.parent.isNominal() ? "attribute" : "oblique", parent.head);
    }
    if (parent.is("VP")) {
      return afterVerb(parent.head, words);
    }
    if (parent.isClause()) {
      boolean beforeVerb =
          IntStream.rangeClosed(1, REACH)
              .anyMatch(
                  i -> phrase.siblingLabel(i).equals("VP") && !phrase.siblingLabel(1).equals("NP"));
      return new Role(beforeVerb || !parent.is("S") ? SUBJECT : "adjunct", parent.head);
    }
    return syntax.parsed ? new Role("other", -1) : fromNeighbours(phrase, words);
  }

  private static Role afterVerb(int verb, Words words) {
    return new Role(Lexicon.has("copula", words.word(verb)) ? PREDICATE : "object", verb);
  }

  private static Role fromNeighbours(Phrase phrase, Words words) {
    int before = phrase.start - 1;
    int verb = -1;
    for (int token = phrase.end;
        token < phrase.end + REACH && (words.isVerb(token) || words.is(token, "RB"));
        token++) {
      verb = words.isVerb(token) && (verb >= 0 || !words.is(token, "VBG")) ? token : verb;
    }
    boolean afterPreposition = words.is(before, "IN") || words.is(before, "TO");
    if (verb >= 0
        && (!afterPreposition
            || words.is(phrase.head, "PRP")
            || words.word(before).equals("that"))) {
      return new Role(SUBJECT, verb);
    }
    if (afterPreposition) {
      return new Role(words.isNoun(before - 1) ? "attribute" : "oblique", before);
    }
    before -= words.is(before, "RB") || words.is(before, "RP") ? 1 : 0;
    return words.isVerb(before) ? afterVerb(before, words) : new Role("other", -1);
  }
}
