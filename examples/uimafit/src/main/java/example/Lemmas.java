package example;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;

import java.util.List;
import opennlp.uima.Token;
import opennlp.uima.lemmatizer.Lemmatizer;
import opennlp.uima.postag.POSTagger;
import opennlp.uima.sentdetect.SentenceDetector;
import opennlp.uima.tokenize.Tokenizer;
import org.apache.uima.UIMAException;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;

/** A uimaFIT pipeline with the default English models. */
public final class Lemmas {
  private Lemmas() {}

  /** Returns the lemma of each word of the text. */
  public static List<String> of(String text) throws UIMAException {
    JCas cas = JCasFactory.createText(text, "en");
    SimplePipeline.runPipeline(
        cas,
        createEngineDescription(SentenceDetector.class),
        createEngineDescription(Tokenizer.class),
        createEngineDescription(POSTagger.class),
        createEngineDescription(Lemmatizer.class));
    return cas.select(Token.class).map(Token::getLemma).toList();
  }
}
