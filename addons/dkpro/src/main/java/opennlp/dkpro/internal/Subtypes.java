package opennlp.dkpro.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import opennlp.uima.internal.Schema;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.Type;
import org.jspecify.annotations.Nullable;

/** Chooses the subtype that DKPro has for a label. Subtypes sit in the package of their base. */
final class Subtypes {
  /** Each row is a subtype and its tags. DKPro's older types, such as NN, are not written. */
  static final String TAGS =
      """
      POS_ADJ ADJ JJ JJR JJS
      POS_ADP ADP IN RP TO
      POS_ADV ADV RB RBR RBS WRB
      POS_AUX AUX
      POS_CONJ CONJ CCONJ CC
      POS_DET DET DT EX PDT WDT
      POS_INTJ INTJ UH
      POS_NOUN NOUN NN NNS
      POS_NUM NUM CD
      POS_PART PART
      POS_PRON PRON PRP PRP$ WP WP$
      POS_PROPN PROPN NNP NNPS
      POS_PUNCT PUNCT . , : `` '' ( ) -LRB- -RRB- $ # HYPH
      POS_SCONJ SCONJ
      POS_SYM SYM
      POS_VERB VERB VB VBD VBG VBN VBP VBZ MD
      POS_X X FW LS POS
      """;

  static final String CHUNKS =
      """
      NC NP
      VC VP
      PC PP
      ADVC ADVP
      ADJC ADJP
      CONCJ CONJP
      PRT PRT
      INTJ INTJ
      LST LST
      """;

  static final String PHRASES =
      "ROOT S SBAR SBARQ SINV SQ ADJP ADVP CONJP FRAG INTJ LST NAC NP NX PP PRT QP RRC UCP VP WHADJP WHADVP WHNP WHPP X"
              .replaceAll("(\\S+) ?", "$1 $1\n")
          + "PARN PRN";

  private final Map<String, Type> byLabel = new HashMap<>();
  private final Type others;

  /** Takes the short name of the type for the labels that the rows lack. */
  Subtypes(Schema schema, String parameter, Type base, String rows, String others)
      throws AnalysisEngineProcessException {
    String prefix = base.getName().substring(0, base.getName().lastIndexOf('.') + 1);
    this.others = schema.type(parameter, prefix + others);
    for (String row : rows.lines().toList()) {
      List<String> words = List.of(row.split(" ", -1));
      Type subtype = schema.type(parameter, prefix + words.get(0));
      words.subList(1, words.size()).forEach(label -> byLabel.put(label, subtype));
    }
  }

  Type of(@Nullable String label) {
    return byLabel.getOrDefault(label, others);
  }
}
