package opennlp.uima.internal;

import java.util.List;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.text.AnnotationFS;
import org.jspecify.annotations.Nullable;

/**
 * The tokens of each sentence, as the words that the engine reads.
 *
 * @param forms the words that tokens have in place of their text
 */
public record WordLayer(Type sentenceType, Type tokenType, @Nullable LabelLayer forms) {
  /** Returns the sentences that have a token. Each is made when it is reached. */
  public Iterable<TokenSequence> read(CAS cas) {
    String text = cas.getDocumentText();
    if (text == null) {
      return List.of();
    }
    Annotations tokens = new Annotations(cas, tokenType);
    List<AnnotationFS> sentences = Annotations.of(cas, sentenceType);
    return () ->
        sentences.stream()
            .map(sentence -> new TokenSequence(text, tokens.inside(sentence), forms))
            .filter(sentence -> sentence.words().length > 0)
            .iterator();
  }
}
