package opennlp.tools.postag;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import opennlp.engine.text.Chars;

/** Translates a model's tags between the Penn Treebank and Universal Dependencies. */
final class TagMapping {
  /** Each line is a target and its sources. */
  private static final String PENN_TO_UD =
      """
      SYM # $ SYM
      PUNCT '' , -LRB- -RRB- . : HYPH
      ADJ AFX JJ JJR JJS
      CCONJ CC
      NUM CD
      DET DT PDT PRP$ WDT WP$
      PRON EX PRP WP
      X FW LS NIL
      ADP IN RP
      VERB MD VB VBD VBG VBN VBP VBZ
      NOUN NN NNS
      PROPN NNP NNPS
      PART POS TO
      ADV RB RBR RBS WRB
      INTJ UH
      """;

  private static final String UD_TO_PENN =
      """
      JJ ADJ
      IN ADP SCONJ
      RB ADV
      MD AUX
      CC CCONJ
      DT DET
      UH INTJ
      NN NOUN
      CD NUM
      RP PART
      PRP PRON
      NNP PROPN
      . PUNCT
      SYM SYM
      VB VERB
      FW X
      """;

  private TagMapping() {}

  /**
   * What to report for each of a model's tags. Its tag set is taken to be the one that has more of
   * them, and a tag without a translation becomes {@code ?}.
   */
  static String[] of(String[] tags, POSTagFormat wanted) {
    if (wanted != POSTagFormat.UD && wanted != POSTagFormat.PENN) {
      return tags;
    }
    Map<String, String> toWanted = table(wanted == POSTagFormat.UD ? PENN_TO_UD : UD_TO_PENN);
    Map<String, String> fromWanted = table(wanted == POSTagFormat.UD ? UD_TO_PENN : PENN_TO_UD);
    if (Stream.of(tags).filter(toWanted::containsKey).count()
        <= Stream.of(tags).filter(fromWanted::containsKey).count()) {
      return tags;
    }
    return Stream.of(tags).map(tag -> toWanted.getOrDefault(tag, "?")).toArray(String[]::new);
  }

  private static Map<String, String> table(String lines) {
    Map<String, String> table = new HashMap<>();
    for (String line : lines.lines().toList()) {
      String[] tags = Chars.split(line);
      for (int i = 1; i < tags.length; i++) {
        table.put(tags[i], tags[0]);
      }
    }
    return table;
  }
}
