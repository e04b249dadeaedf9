package opennlp.tools.formats.conllu;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import opennlp.engine.corpus.JoinedText;
import opennlp.tools.sentdetect.SentenceSample;
import opennlp.tools.util.FilterObjectStream;
import opennlp.tools.util.ObjectStream;
import org.jspecify.annotations.Nullable;

/** Documents of a fixed number of sentences, joined by spaces. */
public final class ConlluSentenceSampleStream
    extends FilterObjectStream<ConlluSentence, SentenceSample> {
  private final int sentencesPerSample;

  public ConlluSentenceSampleStream(
      ObjectStream<ConlluSentence> sentences, int sentencesPerSample) {
    super(sentences);
    if (sentencesPerSample < 1) {
      throw new IllegalArgumentException(
          "sentencesPerSample must be at least 1, but is " + sentencesPerSample + ".");
    }
    this.sentencesPerSample = sentencesPerSample;
  }

  @Override
  public @Nullable SentenceSample read() throws IOException {
    List<String> texts = new ArrayList<>();
    while (texts.size() < sentencesPerSample) {
      ConlluSentence sentence = samples.read();
      if (sentence == null) {
        break;
      }
      texts.add(sentence.getText());
    }
    return texts.isEmpty()
        ? null
        : new SentenceSample(String.join(" ", texts), JoinedText.spans(texts));
  }
}
