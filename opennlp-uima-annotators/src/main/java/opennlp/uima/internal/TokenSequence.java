package opennlp.uima.internal;

import java.util.List;
import opennlp.tools.util.Sequence;
import opennlp.tools.util.Span;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.text.AnnotationFS;
import org.jspecify.annotations.Nullable;

/** The tokens of one sentence, as the arrays that the engine takes and returns. */
public final class TokenSequence {
  private final List<AnnotationFS> tokens;
  private final String[] words;

  TokenSequence(String text, List<AnnotationFS> tokens, @Nullable LabelLayer forms) {
    this.tokens = tokens;
    words = new String[tokens.size()];
    for (int i = 0; i < words.length; i++) {
      AnnotationFS token = tokens.get(i);
      String form = forms == null ? null : forms.read(token);
      words[i] = form == null ? text.substring(token.getBegin(), token.getEnd()) : form;
    }
  }

  public String[] words() {
    return words;
  }

  public AnnotationFS token(int position) {
    return tokens.get(position);
  }

  public int begin(int token) {
    return tokens.get(token).getBegin();
  }

  public int end(int token) {
    return tokens.get(token).getEnd();
  }

  /**
   * Returns the annotations that lie between the start of the first token and the end of the last.
   */
  public List<AnnotationFS> covered(Annotations all) {
    return all.inside(begin(0), end(words.length - 1));
  }

  /** Returns the tokens that start inside an annotation, or null if none does. */
  public @Nullable Span tokensIn(AnnotationFS annotation, @Nullable String label) {
    return tokensIn(annotation.getBegin(), annotation.getEnd(), label);
  }

  /** Returns the tokens that start between two offsets, or null if none does. */
  public @Nullable Span tokensIn(int begin, int end, @Nullable String label) {
    int from = Annotations.firstFrom(begin, words.length, this::begin);
    int to = Annotations.firstFrom(end, words.length, this::begin);
    return from < to ? new Span(from, to, label) : null;
  }

  /** Tells whether every token has a label. */
  public boolean isLabelled(LabelLayer layer) {
    for (AnnotationFS token : tokens) {
      if (layer.read(token) == null) {
        return false;
      }
    }
    return true;
  }

  /** Returns the part-of-speech tags, which every token must have. */
  public String[] tags(LabelLayer layer) throws AnalysisEngineProcessException {
    String[] tags = new String[words.length];
    for (int i = 0; i < tags.length; i++) {
      String tag = layer.read(tokens.get(i));
      if (tag == null) {
        throw Failures.inProcess(
            "The token \""
                + words[i]
                + "\" at offset "
                + tokens.get(i).getBegin()
                + " has no part-of-speech tag. Run a tagger first, and give both annotators the same "
                + Names.POS_FEATURE
                + ".");
      }
      tags[i] = tag;
    }
    return tags;
  }

  public void write(LabelLayer layer, String[] labels) {
    for (int i = 0; i < labels.length; i++) {
      layer.write(tokens.get(i), labels[i]);
    }
  }

  public void write(LabelLayer layer, Sequence labels, Feature probability) {
    write(layer, labels.getOutcomes().toArray(String[]::new));
    double[] probabilities = labels.getProbs();
    for (int i = 0; i < probabilities.length; i++) {
      tokens.get(i).setDoubleValue(probability, probabilities[i]);
    }
  }
}
