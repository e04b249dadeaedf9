package opennlp.tools.formats.conllu;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import opennlp.tools.lemmatizer.LemmaSample;
import opennlp.tools.util.FilterObjectStream;
import opennlp.tools.util.ObjectStream;
import org.jspecify.annotations.Nullable;

/** The forms, tags and lemmas of each sentence. */
public final class ConlluLemmaSampleStream extends FilterObjectStream<ConlluSentence, LemmaSample> {
  private final ConlluTagset tagset;

  public ConlluLemmaSampleStream(ObjectStream<ConlluSentence> sentences, ConlluTagset tagset) {
    super(sentences);
    this.tagset = requireNonNull(tagset, "tagset");
  }

  @Override
  public @Nullable LemmaSample read() throws IOException {
    ConlluSentence sentence = samples.read();
    if (sentence == null) {
      return null;
    }
    return new LemmaSample(
        sentence.column(ConlluWordLine::getForm),
        sentence.column(word -> word.getPosTag(tagset)),
        sentence.column(ConlluWordLine::getLemma));
  }
}
