package opennlp.dkpro;

import static org.apache.uima.fit.factory.ExternalResourceFactory.createSharedResourceDescription;
import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import opennlp.uima.Category;
import opennlp.uima.chunker.ChunkerModelResourceImpl;
import opennlp.uima.coref.CorefModelResourceImpl;
import opennlp.uima.doccat.DoccatModelResourceImpl;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.training.Trainer;
import opennlp.uima.lemmatizer.LemmatizerModelResourceImpl;
import opennlp.uima.namefind.TokenNameFinderModelResourceImpl;
import opennlp.uima.parser.ParserModelResourceImpl;
import opennlp.uima.postag.POSModelResourceImpl;
import opennlp.uima.sentdetect.SentenceModelResourceImpl;
import opennlp.uima.tokenize.TokenizerModelResourceImpl;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.Feature;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.apache.uima.resource.SharedResourceObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each trainer learns what the English model writes for a text, and its own model repeats that. */
class TrainersTest {
  private static final String TEXT =
      "Mary Smith bought a boat in Paris. She paid Dr. Jones, and the boat pleased her. The dogs barked.";

  enum Step {
    SENTENCES(
        SentenceDetector.class, SentenceDetectorTrainer.class, SentenceModelResourceImpl.class),
    TOKENS(Tokenizer.class, TokenizerTrainer.class, TokenizerModelResourceImpl.class),
    TAGS(POSTagger.class, POSTaggerTrainer.class, POSModelResourceImpl.class),
    LEMMAS(Lemmatizer.class, LemmatizerTrainer.class, LemmatizerModelResourceImpl.class),
    NAMES(NameFinder.class, NameFinderTrainer.class, TokenNameFinderModelResourceImpl.class),
    TREES(Parser.class, ParserTrainer.class, ParserModelResourceImpl.class),
    CHUNKS(Chunker.class, ChunkerTrainer.class, ChunkerModelResourceImpl.class),
    CHAINS(Coreferencer.class, CoreferencerTrainer.class, CorefModelResourceImpl.class);

    final Class<? extends AnalysisComponent> annotator;
    final Class<? extends AnalysisComponent> trainer;
    final Class<? extends SharedResourceObject> resource;

    Step(
        Class<? extends AnalysisComponent> annotator,
        Class<? extends AnalysisComponent> trainer,
        Class<? extends SharedResourceObject> resource) {
      this.annotator = annotator;
      this.trainer = trainer;
      this.resource = resource;
    }

    /** Returns the text with the layers of all earlier steps. */
    JCas input() throws Exception {
      JCas cas = Engines.empty();
      cas.setDocumentText(TEXT);
      for (Step earlier : List.of(values()).subList(0, ordinal())) {
        Engines.run(cas, earlier.annotator);
      }
      return cas;
    }
  }

  @ParameterizedTest
  @EnumSource
  void aModelGivesWhatItWasTrainedOn(Step step, @TempDir Path folder) throws Exception {
    Path model = folder.resolve("model.bin");
    JCas cas = step.input();
    List<String> before = dump(cas);
    Engines.run(cas, step.annotator);
    List<String> expected = dump(cas);
    // Of the lemmatizers, only a CRF keeps the capitals of names.
    AnalysisEngine trainer =
        Engines.start(
            step.trainer,
            Names.MODEL,
            model.toString(),
            Trainer.PARAM_ALGORITHM,
            step == Step.LEMMAS ? "CRF" : "MAXENT");
    for (int i = 0; i < 8; i++) {
      trainer.process(cas);
    }
    trainer.collectionProcessComplete();

    cas = step.input();
    Engines.run(
        cas,
        step.annotator,
        Names.MODEL,
        createSharedResourceDescription(model.toFile(), step.resource));

    assertThat(dump(cas)).containsExactlyInAnyOrderElementsOf(expected).isNotEqualTo(before);
  }

  @Test
  void coreferenceKnowsPlainNamesByTheirValues(@TempDir Path folder) throws Exception {
    JCas cas = Step.CHAINS.input();
    Engines.run(cas, Coreferencer.class);
    List<NamedEntity> names = List.copyOf(cas.select(NamedEntity.class).asList());
    String withSubtypes = chainWeights(cas, folder);

    names.forEach(NamedEntity::removeFromIndexes);
    String withoutNames = chainWeights(cas, folder);
    for (NamedEntity name : names) {
      NamedEntity plain = new NamedEntity(cas, name.getBegin(), name.getEnd());
      plain.setValue(name.getValue().substring(0, 3).toUpperCase(Locale.ROOT));
      plain.addToIndexes();
    }
    NamedEntity other = new NamedEntity(cas, TEXT.indexOf("dogs"), TEXT.indexOf(" barked"));
    other.setValue("MISC");
    other.addToIndexes();

    assertThat(chainWeights(cas, folder)).isEqualTo(withSubtypes).isNotEqualTo(withoutNames);
  }

  private static String chainWeights(JCas cas, Path folder) throws Exception {
    Path model = folder.resolve("chains.bin");
    AnalysisEngine trainer =
        Engines.start(
            CoreferencerTrainer.class, Names.MODEL, model.toString(), Trainer.PARAM_CUTOFF, 1);
    trainer.process(cas);
    trainer.collectionProcessComplete();
    StringBuilder weights = new StringBuilder();
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(model))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (entry.getName().endsWith(".model")) {
          weights.append(HexFormat.of().formatHex(zip.readAllBytes()));
        }
      }
    }
    return weights.toString();
  }

  @Test
  void aCategorizerLearnsFromDkprosTokens(@TempDir Path folder) throws Exception {
    Path model = folder.resolve("model.bin");
    AnalysisEngine trainer =
        Engines.start(DocumentCategorizerTrainer.class, Names.MODEL, model.toString());
    for (String word : List.of("trams", "boats")) {
      JCas cas = Engines.tokens("I like " + word + ".");
      Category category = new Category(cas, 0, 1);
      category.setCategory(word);
      category.addToIndexes();
      for (int i = 0; i < 8; i++) {
        trainer.process(cas);
      }
    }
    trainer.collectionProcessComplete();

    for (String word : List.of("trams", "boats")) {
      JCas cas = Engines.tokens("Look, " + word + "!");
      Engines.run(
          cas,
          DocumentCategorizer.class,
          Names.MODEL,
          createSharedResourceDescription(model.toFile(), DoccatModelResourceImpl.class));
      assertThat(cas.select(Category.class).single().getCategory()).isEqualTo(word);
    }
  }

  /**
   * Returns a sorted line for each annotation, with its values and the start of what it links to.
   */
  private static List<String> dump(JCas cas) {
    List<String> lines = new ArrayList<>();
    for (Annotation annotation : cas.select(Annotation.class)) {
      StringBuilder line = new StringBuilder(annotation.getType().getShortName());
      for (Feature feature : annotation.getType().getFeatures()) {
        if (feature.getRange().isPrimitive()) {
          line.append(' ').append(annotation.getFeatureValueAsString(feature));
        } else if (annotation.getFeatureValue(feature) instanceof Annotation linked) {
          line.append(" to ").append(linked.getBegin());
        }
      }
      lines.add(line.toString());
    }
    return lines.stream().sorted().toList();
  }
}
