package opennlp.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.ExternalResourceFactory.createSharedResourceDescription;

import java.nio.file.Path;
import java.util.Locale;
import opennlp.uima.chunker.Chunker;
import opennlp.uima.chunker.ChunkerModelResourceImpl;
import opennlp.uima.chunker.ChunkerTrainer;
import opennlp.uima.coref.CorefModelResourceImpl;
import opennlp.uima.coref.Coreferencer;
import opennlp.uima.coref.CoreferencerTrainer;
import opennlp.uima.doccat.DoccatModelResourceImpl;
import opennlp.uima.doccat.DocumentCategorizer;
import opennlp.uima.doccat.DocumentCategorizerTrainer;
import opennlp.uima.internal.Names;
import opennlp.uima.langdetect.LanguageDetector;
import opennlp.uima.langdetect.LanguageDetectorModelResourceImpl;
import opennlp.uima.langdetect.LanguageDetectorTrainer;
import opennlp.uima.lemmatizer.Lemmatizer;
import opennlp.uima.lemmatizer.LemmatizerModelResourceImpl;
import opennlp.uima.lemmatizer.LemmatizerTrainer;
import opennlp.uima.namefind.NameFinder;
import opennlp.uima.namefind.NameFinderTrainer;
import opennlp.uima.namefind.TokenNameFinderModelResourceImpl;
import opennlp.uima.parser.Parser;
import opennlp.uima.parser.ParserModelResourceImpl;
import opennlp.uima.parser.ParserTrainer;
import opennlp.uima.postag.POSModelResourceImpl;
import opennlp.uima.postag.POSTagger;
import opennlp.uima.postag.POSTaggerTrainer;
import opennlp.uima.postag.XPOSTagger;
import opennlp.uima.sentdetect.SentenceDetector;
import opennlp.uima.sentdetect.SentenceDetectorTrainer;
import opennlp.uima.sentdetect.SentenceModelResourceImpl;
import opennlp.uima.tokenize.Tokenizer;
import opennlp.uima.tokenize.TokenizerModelResourceImpl;
import opennlp.uima.tokenize.TokenizerTrainer;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.resource.SharedResourceObject;

/** Each trainer's descriptor, and the annotator for its model, in the order of a pipeline. */
enum Trainable {
  SENTENCES(
      "SentenceDetector",
      SentenceDetectorTrainer.class,
      SentenceDetector.class,
      SentenceModelResourceImpl.class),
  TOKENS("Tokenizer", TokenizerTrainer.class, Tokenizer.class, TokenizerModelResourceImpl.class),
  POS("PosTagger", POSTaggerTrainer.class, POSTagger.class, POSModelResourceImpl.class),
  XPOS("XposTagger", POSTaggerTrainer.class, XPOSTagger.class, POSModelResourceImpl.class),
  LEMMAS(
      "Lemmatizer", LemmatizerTrainer.class, Lemmatizer.class, LemmatizerModelResourceImpl.class),
  CHUNKS("Chunker", ChunkerTrainer.class, Chunker.class, ChunkerModelResourceImpl.class),
  NAMES(
      "NameFinder",
      NameFinderTrainer.class,
      NameFinder.class,
      TokenNameFinderModelResourceImpl.class),
  PARSER("Parser", ParserTrainer.class, Parser.class, ParserModelResourceImpl.class),
  COREF(
      "Coreferencer", CoreferencerTrainer.class, Coreferencer.class, CorefModelResourceImpl.class),
  CATEGORIES(
      "DocumentCategorizer",
      DocumentCategorizerTrainer.class,
      DocumentCategorizer.class,
      DoccatModelResourceImpl.class),
  LANGUAGES(
      "LanguageDetector",
      LanguageDetectorTrainer.class,
      LanguageDetector.class,
      LanguageDetectorModelResourceImpl.class);

  final String descriptor;
  final Class<? extends AnalysisComponent> trainer;
  private final Class<? extends AnalysisComponent> annotator;
  private final Class<? extends SharedResourceObject> resource;

  Trainable(
      String name,
      Class<? extends AnalysisComponent> trainer,
      Class<? extends AnalysisComponent> annotator,
      Class<? extends SharedResourceObject> resource) {
    this.descriptor = name + "Trainer";
    this.trainer = trainer;
    this.annotator = annotator;
    this.resource = resource;
  }

  String modelName() {
    return name().toLowerCase(Locale.ROOT) + ".bin";
  }

  AnalysisEngine annotator(Path model) throws Exception {
    return createEngine(
        annotator, Names.MODEL, createSharedResourceDescription(model.toFile(), resource));
  }
}
