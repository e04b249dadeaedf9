package opennlp.recipes;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import opennlp.tools.coref.CorefME;
import opennlp.tools.coref.CorefModel;
import opennlp.tools.coref.CorefSample;
import opennlp.tools.coref.CorefSentence;
import opennlp.tools.formats.conllu.ConlluCorefSampleStream;
import opennlp.tools.parser.Parse;
import opennlp.tools.parser.Parser;
import opennlp.tools.parser.ParserFactory;
import opennlp.tools.parser.ParserModel;
import opennlp.tools.util.CollectionObjectStream;
import opennlp.tools.util.TrainingParameters;

/** Coreference on OntoGUM, with the trees that our parser gives its sentences. */
final class CorefRecipe implements Recipe {
  @Override
  public String name() {
    return "coref";
  }

  @Override
  public CorefModel train(Corpora corpora) throws IOException {
    return CorefME.train(
        LANGUAGE, new CollectionObjectStream<>(parsed(corpora, "train")), new TrainingParameters());
  }

  static List<CorefSample> parsed(Corpora corpora, String split) throws IOException {
    Parser parser = ParserFactory.create(new ParserModel(corpora.model("parser")));
    List<CorefSample> samples = new ArrayList<>();
    for (CorefSample sample :
        Corpora.readAll(
            new ConlluCorefSampleStream(
                corpora.words("gum/ontogum/" + split + "-open.conllu.gz")))) {
      samples.add(
          new CorefSample(
              sample.sentences().stream().map(sentence -> parsed(sentence, parser)).toList(),
              sample.chains()));
    }
    return samples;
  }

  private static CorefSentence parsed(CorefSentence sentence, Parser parser) {
    return sentence.withParse(
        parser.parse(Parse.createFromTokens(sentence.tokens().toArray(new String[0]))));
  }
}
