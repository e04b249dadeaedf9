package opennlp.morfologik;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.ExternalResourceFactory.createSharedResourceDescription;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import opennlp.morfologik.tagdict.MorfologikPOSTaggerFactory;
import opennlp.morfologik.uima.MorfologikDictionaryResourceImpl;
import opennlp.tools.postag.POSModel;
import opennlp.uima.Sentence;
import opennlp.uima.Token;
import opennlp.uima.lemmatizer.DictionaryLemmatizer;
import opennlp.uima.postag.POSTaggerTrainer;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceManager;
import org.apache.uima.util.XMLInputSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UimaTest {
  @TempDir Path folder;

  private static List<String> lemmas(AnalysisEngine engine) throws Exception {
    JCas cas = engine.newJCas();
    cas.setDocumentText("Ana left");
    new Sentence(cas, 0, 8).addToIndexes();
    for (Token token : List.of(new Token(cas, 0, 3), new Token(cas, 4, 8))) {
      token.setPos(token.getBegin() == 0 ? "NOUN" : "VERB");
      token.setLemma("kept");
      token.addToIndexes();
    }
    engine.process(cas);
    return cas.select(Token.class).map(Token::getLemma).toList();
  }

  private static AnalysisEngine bound(File dictionary) throws Exception {
    return createEngine(
        DictionaryLemmatizer.class,
        DictionaryLemmatizer.RES_DICTIONARY,
        createSharedResourceDescription(dictionary, MorfologikDictionaryResourceImpl.class));
  }

  @Test
  void theDescriptorFindsItsDictionaryOnTheDataPath() throws Exception {
    Path data = Files.createDirectory(folder.resolve("my data"));
    Dictionaries.compile(data, Dictionaries.SHIPS);
    ResourceManager manager = UIMAFramework.newDefaultResourceManager();
    manager.setDataPathElements(data.toFile());
    var source =
        new XMLInputSource(UimaTest.class.getResource("descriptors/MorfologikLemmatizer.xml"));
    var description = UIMAFramework.getXMLParser().parseAnalysisEngineDescription(source);

    assertThat(lemmas(UIMAFramework.produceAnalysisEngine(description, manager, null)))
        .containsExactly("kept", "leave");
  }

  @Test
  void theTaggersTrainerEmbedsADictionary() throws Exception {
    Path file = folder.resolve("pos.bin");
    AnalysisEngine trainer =
        createEngine(
            POSTaggerTrainer.class,
            POSTaggerTrainer.PARAM_MODEL_NAME,
            file.toString(),
            POSTaggerTrainer.PARAM_LANGUAGE,
            "en",
            POSTaggerTrainer.PARAM_CUTOFF,
            1,
            POSTaggerTrainer.PARAM_FACTORY,
            MorfologikPOSTaggerFactory.class.getName(),
            POSTaggerTrainer.PARAM_TAG_DICTIONARY_NAME,
            Dictionaries.compile(folder, "sail,sails,NOUN").toString());
    lemmas(trainer);
    trainer.collectionProcessComplete();

    assertThat(new POSModel(file).getFactory().getTagDictionary().getTags("sails"))
        .containsExactly("NOUN");
  }

  @Test
  void uimaFitBindsAFileAndAMissingInfoFileIsNamed() throws Exception {
    File dictionary = Dictionaries.compile(folder, Dictionaries.SHIPS).toFile();
    assertThat(lemmas(bound(dictionary))).containsExactly("kept", "leave");

    Files.delete(folder.resolve("lemmas.info"));
    assertThatThrownBy(() -> bound(dictionary)).hasStackTraceContaining("lemmas.info");
  }
}
