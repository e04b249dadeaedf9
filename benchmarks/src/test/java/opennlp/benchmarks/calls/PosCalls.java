package opennlp.benchmarks.calls;

import java.io.IOException;
import java.util.List;
import opennlp.benchmarks.compare.Call;
import opennlp.benchmarks.compare.Claim;
import opennlp.benchmarks.compare.Result;
import opennlp.benchmarks.corpus.Sentence;
import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSTagFormat;
import opennlp.tools.postag.POSTaggerME;

/** POS tagging. The peer caches by the identity of the word array, so each call gets a copy. */
public final class PosCalls {
  private PosCalls() {}

  /** The model's own tags and their probabilities. */
  public static Call<Sentence> tag(byte[] model) {
    return tag(model, "CUSTOM");
  }

  /** Tags in the {@link POSTagFormat} of that name, and their probabilities. */
  public static Call<Sentence> tag(byte[] model, String format) {
    return () -> tag(tagger(model, format));
  }

  /** The same by the only constructor of 2.1.0, which maps no tags. */
  public static Call<Sentence> tagAsOfOld(byte[] model) {
    return () -> tag(new POSTaggerME(new POSModel(Answers.stream(model))));
  }

  /** The same by a new tagger for each sentence. */
  public static Call<Sentence> tagAfresh(byte[] model) {
    return () -> {
      POSModel loaded = new POSModel(Answers.stream(model));
      return sentence -> tag(new POSTaggerME(loaded, POSTagFormat.CUSTOM)).apply(sentence);
    };
  }

  /** The best sequences. */
  public static Call<Sentence> topK(byte[] model) {
    return () -> {
      POSTaggerME tagger = tagger(model, "CUSTOM");
      return sentence -> Answers.ranking(tagger.topKSequences(sentence.words().clone()));
    };
  }

  /** The probabilities of given tags. */
  public static Call<Claim<Sentence>> rescore(byte[] model) {
    return Search.rescore(searches(model));
  }

  /** Where the beam is cut between equal hypotheses. */
  public static Call<Sentence> tiedCuts(byte[] model) {
    return Search.tiedCuts(searches(model));
  }

  private static Search.Source<Sentence> searches(byte[] model) {
    return () -> {
      POSModel loaded = new POSModel(Answers.stream(model));
      return sentence ->
          new Search<>(
              loaded,
              loaded.getArtifact("pos.model"),
              loaded.getPosSequenceModel(),
              loaded.getFactory().getPOSContextGenerator(),
              loaded.getFactory().getSequenceValidator(),
              sentence.words().clone(),
              new Object[0]);
    };
  }

  private static POSTaggerME tagger(byte[] model, String format) throws IOException {
    return new POSTaggerME(new POSModel(Answers.stream(model)), POSTagFormat.valueOf(format));
  }

  private static Call.Opened<Sentence> tag(POSTaggerME tagger) {
    return sentence -> Result.only(List.of(tagger.tag(sentence.words().clone())), tagger.probs());
  }
}
