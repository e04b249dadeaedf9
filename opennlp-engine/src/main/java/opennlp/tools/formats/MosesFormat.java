package opennlp.tools.formats;

import opennlp.engine.corpus.Lines;
import opennlp.engine.corpus.Streams;
import opennlp.tools.sentdetect.SentenceSample;

/** One side of a parallel corpus for Moses: a sentence to a line. */
final class MosesFormat implements CorpusFormat {
  private static final int SENTENCES_PER_SAMPLE = 25;

  @Override
  public String name() {
    return "moses";
  }

  @Override
  public void register(Registry registry) {
    registry.add(
        SentenceSample.class,
        source ->
            Streams.grouped(
                Streams.reading(new Lines(source.lines()), lines -> lines.next(String::strip)),
                SENTENCES_PER_SAMPLE,
                Detokenized::document));
  }
}
