package opennlp.tools.cmdline.corpus;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import opennlp.engine.corpus.Streams;
import opennlp.tools.cmdline.tool.ToolFailure;
import opennlp.tools.coref.CorefSample;
import opennlp.tools.coref.CorefSentence;
import opennlp.tools.util.InvalidFormatException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Lets models add tags, trees, chunks and names to the documents of a coreference corpus. */
public final class CorefPreparation implements Preparation<CorefSample> {
  @Mixin private CorefLayers layers = new CorefLayers();

  @Option(
      names = "-speakers",
      arity = "1",
      paramLabel = "true|false",
      description = "Reads who speaks from the comments. Default: true.")
  private Boolean speakers = true;

  @Override
  public Streams.Step<CorefSample, CorefSample> load(Path corpus) throws IOException, ToolFailure {
    UnaryOperator<List<CorefSentence>> prepare = layers.load();
    return sample -> {
      if (!layers.tags()
          && sample.sentences().stream()
              .flatMap(sentence -> sentence.tags().stream())
              .allMatch("_"::equals)) {
        throw new InvalidFormatException(
            corpus
                + ": A document has no tags. Fill in XPOS or UPOS, or give -parserModel or -posModel.");
      }
      List<CorefSentence> document =
          sample.sentences().stream()
              .map(sentence -> speakers ? sentence : sentence.withSpeaker(null))
              .toList();
      return new CorefSample(prepare.apply(document), sample.chains());
    };
  }
}
