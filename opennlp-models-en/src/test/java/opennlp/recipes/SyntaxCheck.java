package opennlp.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import opennlp.tools.chunker.ChunkSample;
import opennlp.tools.chunker.ChunkerEvaluator;
import opennlp.tools.chunker.ChunkerME;
import opennlp.tools.chunker.ChunkerModel;
import opennlp.tools.coref.CorefEvaluator;
import opennlp.tools.coref.CorefME;
import opennlp.tools.coref.CorefModel;
import opennlp.tools.formats.conllu.ConlluPOSSampleStream;
import opennlp.tools.formats.conllu.ConlluTagset;
import opennlp.tools.parser.Parse;
import opennlp.tools.parser.ParserEvaluator;
import opennlp.tools.parser.ParserFactory;
import opennlp.tools.parser.ParserModel;
import opennlp.tools.postag.POSEvaluator;
import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSTaggerME;
import opennlp.tools.util.CollectionObjectStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The tag, chunk, parser and coreference models on test splits, from gold words. Only the profile
 * {@code corpora} runs it.
 */
class SyntaxCheck {
  private final Corpora corpora = Shipped.corpora();

  private static void require(String name, double score, double least) {
    System.out.printf(Locale.ROOT, "shipped %s: %.2f%n", name, 100 * score);
    assertThat(100 * score).as(name).isGreaterThanOrEqualTo(least);
  }

  @ParameterizedTest
  @CsvSource({"upos, U, 95.3, 96.3", "xpos, X, 94.6, 95.9"})
  void tags(String name, ConlluTagset tagset, double onEwt, double onGum) throws IOException {
    POSTaggerME tagger = new POSTaggerME(new POSModel(corpora.model(name)));
    for (boolean ewt : List.of(true, false)) {
      POSEvaluator evaluator = new POSEvaluator(tagger);
      evaluator.evaluate(
          new ConlluPOSSampleStream(ewt ? corpora.ewt("test") : corpora.gum("test"), tagset));
      require(
          name + (ewt ? " on EWT" : " on GUM"), evaluator.getWordAccuracy(), ewt ? onEwt : onGum);
    }
  }

  @Test
  void chunksFromOurTags() throws IOException {
    POSTaggerME tagger = new POSTaggerME(new POSModel(corpora.model("xpos")));
    ChunkerEvaluator evaluator =
        new ChunkerEvaluator(new ChunkerME(new ChunkerModel(corpora.model("chunks"))));
    for (Parse tree : Corpora.readAll(corpora.gumTrees("test"))) {
      ChunkSample gold = TreeChunks.of(tree);
      evaluator.evaluateSample(
          new ChunkSample(gold.getSentence(), tagger.tag(gold.getSentence()), gold.getPreds()));
    }
    require("chunks", evaluator.getFMeasure().getFMeasure(), 91.5);
  }

  @Test
  void trees() throws IOException {
    ParserEvaluator evaluator =
        new ParserEvaluator(ParserFactory.create(new ParserModel(corpora.model("parser"))));
    evaluator.evaluate(corpora.gumTrees("test"));
    require("parser", evaluator.getFMeasure().getFMeasure(), 78.2);
  }

  @Test
  void chainsFromOurTrees() throws IOException {
    CorefEvaluator evaluator =
        new CorefEvaluator(new CorefME(new CorefModel(corpora.model("coref"))));
    evaluator.evaluate(new CollectionObjectStream<>(CorefRecipe.parsed(corpora, "test")));
    require("coreference", evaluator.getChainScores().getMeanF1(), 54);
  }
}
