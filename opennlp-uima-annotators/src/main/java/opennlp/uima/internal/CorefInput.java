package opennlp.uima.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import opennlp.tools.coref.CorefSentence;
import opennlp.tools.util.Span;
import opennlp.uima.util.LabelLayer;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.text.AnnotationFS;
import org.jspecify.annotations.Nullable;

/** The layers of a CAS that coreference reads. */
public record CorefInput(
    TagSource tags, @Nullable TreeLayer trees, @Nullable SpanType chunks, NameTypes names) {
  public List<CorefSentence> read(CAS cas, List<TokenSequence> sentences)
      throws AnalysisEngineProcessException {
    Annotations allNodes = trees == null ? null : new Annotations(cas, trees.type());
    Annotations allChunks = chunks == null ? null : new Annotations(cas, chunks.type());
    Map<String, Annotations> allNames = new LinkedHashMap<>();
    names.byLabel().forEach((label, type) -> allNames.put(label, new Annotations(cas, type)));
    List<CorefSentence> document = new ArrayList<>();
    for (TokenSequence sentence : sentences) {
      List<Span> found = new ArrayList<>();
      allNames.forEach((label, all) -> found.addAll(spans(sentence, all, name -> label)));
      try {
        CorefSentence read = withTree(sentence, allNodes).withNames(found.toArray(new Span[0]));
        LabelLayer labels = chunks == null ? null : chunks.labels();
        document.add(
            allChunks == null || labels == null
                ? read
                : read.withChunks(spans(sentence, allChunks, labels::read).toArray(new Span[0])));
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

  private static List<Span> spans(
      TokenSequence sentence, Annotations all, Function<AnnotationFS, @Nullable String> labels) {
    List<Span> spans = new ArrayList<>();
    for (AnnotationFS annotation : sentence.covered(all)) {
      Span span = sentence.tokensIn(annotation, labels.apply(annotation));
      if (span != null && span.getType() != null) {
        spans.add(span);
      }
    }
    return spans;
  }
}
