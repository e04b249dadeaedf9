package opennlp.tools.formats.conllu;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import opennlp.tools.postag.POSSample;
import opennlp.tools.util.FilterObjectStream;
import opennlp.tools.util.ObjectStream;
import org.jspecify.annotations.Nullable;

/** The forms and tags of each sentence. */
public final class ConlluPOSSampleStream extends FilterObjectStream<ConlluSentence, POSSample> {
  private final ConlluTagset tagset;

  public ConlluPOSSampleStream(ObjectStream<ConlluSentence> sentences, ConlluTagset tagset) {
    super(sentences);
    this.tagset = requireNonNull(tagset, "tagset");
  }

  @Override
  public @Nullable POSSample read() throws IOException {
    ConlluSentence sentence = samples.read();
    if (sentence == null) {
      return null;
    }
    return new POSSample(
        sentence.column(ConlluWordLine::getForm), sentence.column(word -> word.getPosTag(tagset)));
  }
}
