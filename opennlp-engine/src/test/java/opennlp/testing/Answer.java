package opennlp.testing;

import java.io.IOException;
import java.io.InputStream;
import java.util.stream.Stream;
import opennlp.tools.chunker.ChunkerME;
import opennlp.tools.chunker.ChunkerModel;
import opennlp.tools.doccat.DoccatModel;
import opennlp.tools.doccat.DocumentCategorizerME;
import opennlp.tools.langdetect.Language;
import opennlp.tools.langdetect.LanguageDetectorME;
import opennlp.tools.langdetect.LanguageDetectorModel;
import opennlp.tools.lemmatizer.LemmatizerME;
import opennlp.tools.lemmatizer.LemmatizerModel;
import opennlp.tools.namefind.NameFinderME;
import opennlp.tools.namefind.TokenNameFinderModel;
import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSTaggerME;
import opennlp.tools.sentdetect.SentenceDetectorME;
import opennlp.tools.sentdetect.SentenceModel;
import opennlp.tools.tokenize.TokenizerME;
import opennlp.tools.tokenize.TokenizerModel;

/** What a model makes of a fixed little text. */
public record Answer(String[] labels, double... probabilities) {
  private static final String[] WORDS = Texts.words("Ana Ruiz sees the boats .");
  private static final String[] TAGS = Texts.words("NNP NNP VBZ DT NNS .");

  /** Loads a model of the kind that starts the names of the stored models, and uses it once. */
  public static Answer of(String kind, InputStream in) throws IOException {
    switch (kind) {
      case "sentences" -> {
        var tool = new SentenceDetectorME(new SentenceModel(in));
        return new Answer(
            tool.sentDetect("Dr. Ek sees the boat. Ana sells nets."),
            tool.getSentenceProbabilities());
      }
      case "tokens" -> {
        var tool = new TokenizerME(new TokenizerModel(in));
        return new Answer(tool.tokenize("Ana sees boats, nets."), tool.getTokenProbabilities());
      }
      case "tags" -> {
        var tool = new POSTaggerME(new POSModel(in));
        return new Answer(tool.tag(WORDS), tool.probs());
      }
      case "lemmas" -> {
        var tool = new LemmatizerME(new LemmatizerModel(in));
        return new Answer(tool.lemmatize(WORDS, TAGS), tool.probs());
      }
      case "chunks" -> {
        var tool = new ChunkerME(new ChunkerModel(in));
        return new Answer(tool.chunk(WORDS, TAGS), tool.probs());
      }
      case "names" -> {
        var tool = new NameFinderME(new TokenNameFinderModel(in));
        return new Answer(
            Stream.of(tool.find(WORDS)).map(String::valueOf).toArray(String[]::new), tool.probs());
      }
      case "categories" -> {
        var tool = new DocumentCategorizerME(new DoccatModel(in));
        double[] probabilities = tool.categorize(WORDS);
        return new Answer(new String[] {tool.getBestCategory(probabilities)}, probabilities);
      }
      case "languages" -> {
        Language best =
            new LanguageDetectorME(new LanguageDetectorModel(in)).predictLanguage("sees the net");
        return new Answer(new String[] {best.getLang()}, best.getConfidence());
      }
      default -> throw new IllegalArgumentException("No tool reads " + kind + ".");
    }
  }
}
