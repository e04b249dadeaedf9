package opennlp.uima.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import opennlp.tools.coref.Mention;
import opennlp.tools.util.Span;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.text.AnnotationFS;
import org.jspecify.annotations.Nullable;

/** How a type system stores the chains of mentions that stand for the same thing. */
public interface ChainLayer {
  /** Returns the mentions of each chain. */
  List<List<AnnotationFS>> read(CAS cas);

  /** Replaces all chains of the CAS. The spans are offsets in its text. */
  void write(CAS cas, List<List<Span>> chains);

  /**
   * Returns the chains as positions of tokens. A mention is left out if it does not lie in one
   * sentence, or an earlier one has its tokens.
   */
  default List<List<Mention>> read(CAS cas, List<TokenSequence> sentences) {
    Set<Mention> seen = new HashSet<>();
    List<List<Mention>> chains = new ArrayList<>();
    for (List<AnnotationFS> chain : read(cas)) {
      List<Mention> mentions = new ArrayList<>();
      for (AnnotationFS annotation : chain) {
        Mention mention = locate(annotation, sentences);
        if (mention != null && seen.add(mention)) {
          mentions.add(mention);
        }
      }
      if (!mentions.isEmpty()) {
        chains.add(mentions);
      }
    }
    return chains;
  }

  private static @Nullable Mention locate(AnnotationFS mention, List<TokenSequence> sentences) {
    int at =
        Annotations.firstFrom(
                mention.getBegin() + 1, sentences.size(), i -> sentences.get(i).begin(0))
            - 1;
    if (at < 0) {
      return null;
    }
    TokenSequence sentence = sentences.get(at);
    Span tokens = sentence.tokensIn(mention, null);
    return tokens == null || mention.getEnd() > sentence.end(sentence.words().length - 1)
        ? null
        : new Mention(at, tokens.getStart(), tokens.getEnd());
  }
}
