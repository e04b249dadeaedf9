package opennlp.tools.formats;

import java.io.IOException;
import java.util.function.BiFunction;
import opennlp.tools.coref.CorefSample;
import opennlp.tools.formats.conllu.ConlluCorefSampleStream;
import opennlp.tools.formats.conllu.ConlluLemmaSampleStream;
import opennlp.tools.formats.conllu.ConlluPOSSampleStream;
import opennlp.tools.formats.conllu.ConlluSentenceSampleStream;
import opennlp.tools.formats.conllu.ConlluStream;
import opennlp.tools.formats.conllu.ConlluTagset;
import opennlp.tools.formats.conllu.ConlluTokenSampleStream;
import opennlp.tools.lemmatizer.LemmaSample;
import opennlp.tools.postag.POSSample;
import opennlp.tools.sentdetect.SentenceSample;
import opennlp.tools.tokenize.TokenSample;
import opennlp.tools.util.ObjectStream;

/** CoNLL-U, the format of Universal Dependencies. */
final class ConlluFormat implements CorpusFormat {
  private static final CorpusOption PER_SAMPLE =
      CorpusOption.optional(
          "-sentencesPerSample", "N", "How many sentences make a document. Default: 10.");
  private static final CorpusOption TAGSET =
      CorpusOption.optional(
          "-tagset", "u|x", "The universal tags or the treebank's own. Default: u.");

  @Override
  public String name() {
    return "conllu";
  }

  @Override
  public void register(Registry registry) {
    registry.add(
        SentenceSample.class,
        source -> {
          int perSample = source.number(PER_SAMPLE, 1, 10);
          return new ConlluSentenceSampleStream(read(source), perSample);
        },
        PER_SAMPLE);
    registry.add(TokenSample.class, source -> new ConlluTokenSampleStream(read(source)));
    registry.add(POSSample.class, tagged(ConlluPOSSampleStream::new), TAGSET);
    registry.add(LemmaSample.class, tagged(ConlluLemmaSampleStream::new), TAGSET);
    registry.add(CorefSample.class, source -> new ConlluCorefSampleStream(read(source)));
  }

  static ConlluStream read(CorpusSource source) throws IOException {
    return new ConlluStream(source.file(), source.encoding());
  }

  private static <S> Opener<S> tagged(
      BiFunction<ConlluStream, ConlluTagset, ObjectStream<S>> samples) {
    return source -> {
      boolean universal = source.choice(TAGSET, "u", "u", "x").equals("u");
      return samples.apply(read(source), universal ? ConlluTagset.U : ConlluTagset.X);
    };
  }
}
