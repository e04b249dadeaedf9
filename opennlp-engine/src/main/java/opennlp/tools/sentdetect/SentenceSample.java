package opennlp.tools.sentdetect;

import java.io.Serializable;
import java.util.Arrays;
import opennlp.engine.corpus.SampleParts;
import opennlp.tools.tokenize.Detokenizer;
import opennlp.tools.util.Span;
import org.jspecify.annotations.Nullable;

/** A document and the spans of its sentences. */
public final class SentenceSample implements Serializable {
  private static final long serialVersionUID = 1;

  private final String document;
  private final Span[] sentences;

  public SentenceSample(CharSequence document, Span... sentences) {
    this.document = document.toString();
    this.sentences = SampleParts.inside(sentences, document.length());
  }

  /** Joins the tokens of each sentence with the detokenizer, and the sentences with a space. */
  public SentenceSample(Detokenizer detokenizer, String[][] sentences) {
    StringBuilder text = new StringBuilder();
    this.sentences = new Span[sentences.length];
    for (int i = 0; i < sentences.length; i++) {
      int start = text.append(i == 0 ? "" : " ").length();
      text.append(detokenizer.detokenize(sentences[i], null));
      this.sentences[i] = new Span(start, text.length());
    }
    this.document = text.toString();
  }

  public String getDocument() {
    return document;
  }

  public Span[] getSentences() {
    return sentences.clone();
  }

  /** The native format: a line per sentence. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (String sentence : Span.spansToStrings(sentences, document)) {
      text.append(sentence.replace("\r", "<CR>").replace("\n", "<LF>")).append('\n');
    }
    return text.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SentenceSample sample
        && document.equals(sample.document)
        && Arrays.equals(sentences, sample.sentences);
  }

  @Override
  public int hashCode() {
    return 31 * document.hashCode() + Arrays.hashCode(sentences);
  }
}
