package opennlp.tools.formats.conllu;

import java.io.IOException;
import opennlp.engine.text.Chars;
import opennlp.tools.tokenize.TokenSample;
import opennlp.tools.util.FilterObjectStream;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.ObjectStream;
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
    String text = sentence.text();
    StringBuilder marked = new StringBuilder();
    int done = 0;
    for (ConlluWordLine word : sentence.getWordLines()) {
      int start = text.indexOf(word.getForm(), done);
      if (start < 0) {
        throw new InvalidFormatException(
            sentence.location()
                + ": Word "
                + word.getId()
                + " of this sentence, "
                + Chars.quote(word.getForm())
                + ", is not in the rest of its text, "
                + Chars.quote(text.substring(done))
                + ". Correct the form or the \"# text =\" line.");
      }
      int end = start + word.getForm().length();
      marked.append(text, done, end).append(SEPARATOR);
      done = end;
    }
    return TokenSample.parse(marked.append(text, done, text.length()).toString(), SEPARATOR);
  }
}
