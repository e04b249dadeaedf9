package opennlp.uima;

import java.util.List;
import java.util.stream.Stream;
import opennlp.uima.chunker.Chunker;
import opennlp.uima.coref.Coreferencer;
import opennlp.uima.doccat.DocumentCategorizer;
import opennlp.uima.entitylinker.EntityLinker;
import opennlp.uima.langdetect.LanguageDetector;
import opennlp.uima.lemmatizer.DictionaryLemmatizer;
import opennlp.uima.lemmatizer.Lemmatizer;
import opennlp.uima.namefind.DictionaryNameFinder;
import opennlp.uima.namefind.NameFinder;
import opennlp.uima.namefind.QuantityFinder;
import opennlp.uima.namefind.RegexNameFinder;
import opennlp.uima.normalizer.Normalizer;
import opennlp.uima.parser.Parser;
import opennlp.uima.postag.POSTagger;
import opennlp.uima.postag.XPOSTagger;
import opennlp.uima.sentdetect.SentenceDetector;
import opennlp.uima.tokenize.SimpleTokenizer;
import opennlp.uima.tokenize.Tokenizer;
import opennlp.uima.tokenize.WhitespaceTokenizer;
import org.apache.uima.analysis_component.AnalysisComponent;

/** Every annotator, in an order in which each finds its input. */
enum Annotator {
  LANGUAGES("LanguageDetector", LanguageDetector.class),
  DOCCAT_LANGUAGES("DoccatLanguageDetector", opennlp.uima.doccat.LanguageDetector.class),
  SENTENCES("SentenceDetector", SentenceDetector.class),
  SIMPLE_TOKENS("SimpleTokenizer", SimpleTokenizer.class),
  WHITESPACE_TOKENS("WhitespaceTokenizer", WhitespaceTokenizer.class),
  TOKENS("Tokenizer", Tokenizer.class),
  CATEGORIES("DocumentCategorizer", DocumentCategorizer.class),
  TAGS("PosTagger", POSTagger.class),
  XPOS_TAGS("XposTagger", XPOSTagger.class),
  LEMMAS("Lemmatizer", Lemmatizer.class),
  LISTED_LEMMAS("DictionaryLemmatizer", DictionaryLemmatizer.class),
  CHUNKS("Chunker", Chunker.class),
  LISTED_NAMES("DictionaryNameFinder", DictionaryNameFinder.class),
  PATTERNS("RegexNameFinder", RegexNameFinder.class),
  NAMES("NameFinder", NameFinder.class),
  QUANTITIES("QuantityFinder", QuantityFinder.class),
  VALUES("Normalizer", Normalizer.class),
  LINKS("EntityLinker", EntityLinker.class),
  TREES("Parser", Parser.class),
  CHAINS("Coreferencer", Coreferencer.class);

  final String descriptor;
  final Class<? extends AnalysisComponent> type;

  Annotator(String descriptor, Class<? extends AnalysisComponent> type) {
    this.descriptor = descriptor + ".xml";
    this.type = type;
  }

  /** Returns those that stand before it, but for the ones that another does the work of. */
  List<Annotator> earlier() {
    return Stream.of(values())
        .limit(ordinal())
        .filter(other -> other.compareTo(SENTENCES) >= 0)
        .filter(other -> other != SIMPLE_TOKENS && other != WHITESPACE_TOKENS)
        .toList();
  }
}
