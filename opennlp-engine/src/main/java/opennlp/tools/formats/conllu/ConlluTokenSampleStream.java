package opennlp.tools.formats.conllu;

import java.io.IOException;
import opennlp.tools.tokenize.TokenSample;
import opennlp.tools.util.FilterObjectStream;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.Span;
import org.jspecify.annotations.Nullable;

/** The text of each sentence, cut after each form and at whitespace. */
public final class ConlluTokenSampleStream extends FilterObjectStream<ConlluSentence, TokenSample> {
  /** No line of a file holds this. */
  private static final String SEPARATOR = "\n";

  public ConlluTokenSampleStream(ObjectStream<ConlluSentence> sentences) {
    super(sentences);
  }

  @Override
  public @Nullable TokenSample read() throws IOException {
    ConlluSentence sentence = samples.read();
    if (sentence == null) {
      return null;
    }
    String text = sentence.getText();
    StringBuilder marked = new StringBuilder();
    int done = 0;
    for (Span token : sentence.getTokenSpans()) {
      marked.append(text, done, token.getEnd()).append(SEPARATOR);
      done = token.getEnd();
    }
    return TokenSample.parse(marked.append(text, done, text.length()).toString(), SEPARATOR);
  }
}
