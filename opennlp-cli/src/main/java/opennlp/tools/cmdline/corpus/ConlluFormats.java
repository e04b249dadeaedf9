package opennlp.tools.cmdline.corpus;

import java.io.IOException;
import java.util.function.BiFunction;
import opennlp.tools.cmdline.tool.ToolFailure;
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
import picocli.CommandLine.Option;

/** CoNLL-U, for each kind of sample that it holds. */
public final class ConlluFormats {
  public static final String NAME = "conllu";

  private ConlluFormats() {}

  public static Format<SentenceSample> sentences() {
    return new Sentences();
  }

  public static Format<TokenSample> tokens() {
    return corpus -> new ConlluTokenSampleStream(read(corpus));
  }

  public static Format<POSSample> tags() {
    return new Tagged<>(ConlluPOSSampleStream::new);
  }

  public static Format<LemmaSample> lemmas() {
    return new Tagged<>(ConlluLemmaSampleStream::new);
  }

  private static ConlluStream read(Corpus corpus) throws IOException {
    return new ConlluStream(corpus.file(), corpus.encoding());
  }

  private static final class Sentences implements Format<SentenceSample> {
    @Option(
        names = "-sentencesPerSample",
        paramLabel = "N",
        description = "How many sentences make a document. Default: 10.")
    private int perSample = 10;

    @Override
    public ObjectStream<SentenceSample> open(Corpus corpus) throws IOException, ToolFailure {
      if (perSample < 1) {
        throw ToolFailure.usage(
            "-sentencesPerSample must be at least 1, but is " + perSample + ".");
      }
      return new ConlluSentenceSampleStream(read(corpus), perSample);
    }
  }

  private static final class Tagged<S> implements Format<S> {
    private final BiFunction<ConlluStream, ConlluTagset, ObjectStream<S>> reader;

    @Option(
        names = "-tagset",
        paramLabel = "u|x",
        description = "The universal tags or the treebank's own. Default: u.")
    private ConlluTagset tagset = ConlluTagset.U;

    Tagged(BiFunction<ConlluStream, ConlluTagset, ObjectStream<S>> reader) {
      this.reader = reader;
    }

    @Override
    public ObjectStream<S> open(Corpus corpus) throws IOException {
      return reader.apply(read(corpus), tagset);
    }
  }
}
