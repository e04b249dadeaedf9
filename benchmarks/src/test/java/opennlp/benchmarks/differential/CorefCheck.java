package opennlp.benchmarks.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import opennlp.benchmarks.corpus.Corpora;
import opennlp.benchmarks.fixture.GumParser;
import opennlp.tools.coref.CorefEvaluator;
import opennlp.tools.coref.CorefME;
import opennlp.tools.coref.CorefSample;
import opennlp.tools.coref.CorefSentence;
import opennlp.tools.formats.conllu.ConlluCorefSampleStream;
import opennlp.tools.formats.conllu.ConlluStream;
import opennlp.tools.parser.Parse;
import opennlp.tools.parser.Parser;
import opennlp.tools.parser.ParserFactory;
import opennlp.tools.parser.ParserModel;
import opennlp.tools.util.CollectionObjectStream;
import opennlp.tools.util.MarkableFileInputStreamFactory;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.TrainingParameters;
import org.junit.jupiter.api.Test;

/**
 * Coreference on OntoGUM, with our parser's tags and trees. Only the profile {@code corpora} runs
 * it.
 */
class CorefCheck {
  private final Corpora corpora = RealText.corpora();

  @Test
  void theTestSplitScoresWellWithAndWithoutTreesAndSpeakers() throws IOException {
    Parser parser =
        ParserFactory.create(new ParserModel(new ByteArrayInputStream(GumParser.model(corpora))));
    CorefME resolver =
        new CorefME(
            CorefME.train(
                "en",
                new CollectionObjectStream<>(parsed("train", parser)),
                new TrainingParameters()));
    List<CorefSample> test = parsed("test", parser);

    assertThat(test).hasSize(30);
    assertThat(score("trees", resolver, test, sentence -> sentence)).isGreaterThan(0.57);
    assertThat(score("no speakers", resolver, test, sentence -> sentence.withSpeaker(null)))
        .isGreaterThan(0.57);
    assertThat(score("no trees", resolver, test, sentence -> sentence.withTree()))
        .isGreaterThan(0.57);
  }

  /**
   * The documents of a split. The parser sees only their words, and its tags replace the corpus's.
   */
  private List<CorefSample> parsed(String split, Parser parser) throws IOException {
    List<CorefSample> documents = new ArrayList<>();
    for (String group : List.of("open", "nc", "unstated")) {
      File file = corpora.file("gum/ontogum/" + split + "-" + group + ".conllu.gz").toFile();
      try (ObjectStream<CorefSample> samples =
          new ConlluCorefSampleStream(new ConlluStream(new MarkableFileInputStreamFactory(file)))) {
        for (CorefSample sample = samples.read(); sample != null; sample = samples.read()) {
          documents.add(sample);
        }
      }
    }
    return documents.parallelStream()
        .map(
            sample ->
                change(
                    sample,
                    sentence ->
                        sentence.withParse(
                            parser.parse(
                                Parse.createFromTokens(sentence.tokens().toArray(new String[0]))))))
        .toList();
  }

  private static CorefSample change(CorefSample sample, UnaryOperator<CorefSentence> change) {
    return new CorefSample(sample.sentences().stream().map(change).toList(), sample.chains());
  }

  private static double score(
      String name, CorefME resolver, List<CorefSample> test, UnaryOperator<CorefSentence> change) {
    CorefEvaluator evaluator = new CorefEvaluator(resolver);
    test.forEach(sample -> evaluator.evaluateSample(change(sample, change)));
    System.out.println("coreference, " + name + ":\n" + evaluator.getChainScores());
    return evaluator.getChainScores().getMeanF1();
  }
}
