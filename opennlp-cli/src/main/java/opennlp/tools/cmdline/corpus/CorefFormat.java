package opennlp.tools.cmdline.corpus;

import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import opennlp.tools.cmdline.tool.ToolFailure;
import opennlp.tools.coref.CorefSample;
import opennlp.tools.coref.CorefSentence;
import opennlp.tools.formats.conllu.ConlluCorefSampleStream;
import opennlp.tools.formats.conllu.ConlluStream;
import opennlp.tools.util.FilterObjectStream;
import opennlp.tools.util.InputStreamFactory;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.ObjectStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** CoNLL-U with {@code Entity=}, to which models may add tags, trees, chunks and names. */
public final class CorefFormat implements Format<CorefSample> {
  @Mixin private CorefLayers layers = new CorefLayers();

  @Option(
      names = "-speakers",
      arity = "1",
      paramLabel = "true|false",
      description = "Reads who speaks from the comments. Default: true.")
  private Boolean speakers = true;

  @Override
  public ObjectStream<CorefSample> open(Corpus corpus) throws IOException, ToolFailure {
    InputStreamFactory file = corpus.file();
    UnaryOperator<List<CorefSentence>> prepare = layers.load();
    return new FilterObjectStream<CorefSample, CorefSample>(
        new ConlluCorefSampleStream(new ConlluStream(file, corpus.encoding()))) {
      @Override
      public @Nullable CorefSample read() throws IOException {
        CorefSample sample = samples.read();
        if (sample == null) {
          return null;
        }
        if (!layers.tags()
            && sample.sentences().stream()
                .flatMap(sentence -> sentence.tags().stream())
                .allMatch("_"::equals)) {
          throw new InvalidFormatException(
              corpus.path()
                  + ": A document has no tags. Fill in XPOS or UPOS, or give -parserModel or -posModel.");
        }
        List<CorefSentence> document =
            sample.sentences().stream()
                .map(sentence -> speakers ? sentence : sentence.withSpeaker(null))
                .toList();
        return new CorefSample(prepare.apply(document), sample.chains());
      }
    };
  }
}
