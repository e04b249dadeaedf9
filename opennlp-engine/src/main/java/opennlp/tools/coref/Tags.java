package opennlp.tools.coref;

/** What the resolver must know of Penn Treebank tags. */
final class Tags {
  private Tags() {}

  /** The nearest Penn tag for a universal one, and any other tag as it is. */
  static String penn(String tag, String word) {
    boolean endsInS =
        word.endsWith("s") && !word.endsWith("ss") && !word.endsWith("us") && !word.endsWith("is");
    return switch (tag) {
      case "NOUN" -> endsInS ? "NNS" : "NN";
      case "PROPN" -> "NNP";
      case "PRON" -> ofPronoun(word);
      case "DET" -> Lexicon.has("possessive", word) ? "PRP$" : "DT";
      case "ADJ" -> "JJ";
      case "ADV" -> "RB";
      case "NUM" -> "CD";
      case "ADP", "SCONJ" -> "IN";
      case "CCONJ" -> "CC";
      case "INTJ" -> "UH";
      case "AUX" -> "VBZ";
      case "VERB" ->
          word.endsWith("ing") ? "VBG" : word.endsWith("ed") ? "VBD" : endsInS ? "VBZ" : "VBP";
      case "PART" -> word.equals("to") ? "TO" : word.startsWith("'") ? "POS" : "RB";
      case "PUNCT" -> word.equals(",") ? "," : word.equals("-") ? "HYPH" : ".";
      default -> tag;
    };
  }

  private static String ofPronoun(String word) {
    if (Lexicon.pronoun(word) != null) {
      return Lexicon.has("possessive", word) ? "PRP$" : "PRP";
    }
    return word.startsWith("wh") ? "WP" : word.equals("there") ? "EX" : "DT";
  }

  /** Whether it is the tag of a noun, verb, adjective or number. */
  static boolean isContent(String tag) {
    return tag.startsWith("NN") || tag.startsWith("VB") || tag.startsWith("JJ") || tag.equals("CD");
  }

  static boolean isPunctuation(String tag) {
    return tag.isEmpty() || !Character.isLetter(tag.charAt(0)) || tag.equals("HYPH");
  }
}
