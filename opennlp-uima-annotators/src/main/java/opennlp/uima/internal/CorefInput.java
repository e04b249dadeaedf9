package opennlp.uima.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import opennlp.tools.coref.CorefSentence;
import opennlp.tools.util.Span;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.jspecify.annotations.Nullable;

/** The layers of a CAS that coreference reads. */
public record CorefInput(
    TagSource tags, @Nullable TreeLayer trees, @Nullable SpanLayer chunks, SpanLayer names) {
  public List<CorefSentence> read(CAS cas, List<TokenSequence> sentences)
      throws AnalysisEngineProcessException {
    Annotations allNodes = trees == null ? null : new Annotations(cas, trees.type());
    Function<TokenSequence, Span[]> chunksOf = chunks == null ? null : chunks.reader(cas);
    Function<TokenSequence, Span[]> namesOf = names.reader(cas);
    List<CorefSentence> document = new ArrayList<>();
    for (TokenSequence sentence : sentences) {
      try {
        CorefSentence read =
            withTree(sentence, allNodes).withNames(labelled(namesOf.apply(sentence)));
        document.add(chunksOf == null ? read : read.withChunks(labelled(chunksOf.apply(sentence))));
      } catch (IllegalArgumentException e) {
        throw Failures.inProcess(
            "In the sentence at offset " + sentence.begin(0) + ": " + e.getMessage());
      }
    }
    return document;
  }

  private CorefSentence withTree(TokenSequence sentence, @Nullable Annotations nodes)
      throws AnalysisEngineProcessException {
    if (trees == null || nodes == null) {
      return new CorefSentence(sentence.words(), tags.read(sentence).toArray());
    }
    TreeLayer.Tree tree = trees.read(sentence, sentence.covered(nodes));
    String[] own = tree.tags().stream().sorted().map(Span::getType).toArray(String[]::new);
    return new CorefSentence(
            sentence.words(),
            own.length == sentence.words().length ? own : tags.read(sentence).toArray())
        .withTree(tree.phrases().toArray(new Span[0]));
  }

  private static Span[] labelled(Span[] spans) {
    return Arrays.stream(spans).filter(span -> span.getType() != null).toArray(Span[]::new);
  }
}
