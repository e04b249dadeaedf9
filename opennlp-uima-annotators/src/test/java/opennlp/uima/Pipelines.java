package opennlp.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.ExternalResourceFactory.createSharedResourceDescription;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import opennlp.uima.entitylinker.EntityLinker;
import opennlp.uima.entitylinker.EntityLinkerResourceImpl;
import opennlp.uima.internal.ModelSlot;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.PendingModel;
import opennlp.uima.internal.SharedModels;
import opennlp.uima.lemmatizer.LemmaDictionaryResourceImpl;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.cas.ArrayFS;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.text.AnnotationFS;
import org.apache.uima.fit.factory.ExternalResourceFactory;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.resource.ExternalResourceDescription;
import org.apache.uima.resource.ResourceManager;
import org.apache.uima.resource.metadata.TypeDescription;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.CasCreationUtils;

/**
 * Runs any annotator on a text in which each finds something. The default models are loaded once.
 */
final class Pipelines {
  static final String TEXT =
      """
      Results

      Ana Ruiz bought a boat in Paris for $4,000 on Friday at noon. She saved 1,250% or seven percent, \
      and the boat pleased her. Write to ana@example.org at Microsoft. That that is can well run round.""";

  private static final TypeSystemDescription NO_TYPES =
      UIMAFramework.getResourceSpecifierFactory().createTypeSystemDescription();
  private static final Map<ModelSlot<?>, PendingModel> MODELS = new HashMap<>();
  private static final Map<Annotator, AnalysisEngine> ENGINES = new EnumMap<>(Annotator.class);
  private static ExternalResourceDescription categories;
  private static CAS shared;

  private Pipelines() {}

  /** The suite's types with spare features, and a subtype {@code my.X} of each type {@code X}. */
  static CAS newCas() throws Exception {
    TypeSystemDescription types =
        CasCreationUtils.mergeTypeSystems(
            List.of(TypeSystemDescriptionFactory.createTypeSystemDescription()));
    for (TypeDescription type : types.getTypes()) {
      types.addType(type.getName().replace("opennlp.uima", "my"), "", type.getName());
      type.addFeature("text", "", CAS.TYPE_NAME_STRING);
      type.addFeature("number", "", CAS.TYPE_NAME_INTEGER);
      type.addFeature("array", "", CAS.TYPE_NAME_FS_ARRAY);
    }
    types
        .addType(CAS.TYPE_NAME_DOCUMENT_ANNOTATION, "", CAS.TYPE_NAME_ANNOTATION)
        .addFeature("prob", "", CAS.TYPE_NAME_DOUBLE);
    types.addType("my.Summary", "", Names.NAME).addFeature("confidence", "", CAS.TYPE_NAME_DOUBLE);
    return CasCreationUtils.createCas(types, null, null);
  }

  /** Returns the text with what the annotator reads. The next call reuses the CAS. */
  static CAS input(Annotator annotator) throws Exception {
    CAS cas = text(TEXT);
    for (Annotator earlier : annotator.earlier()) {
      engine(earlier).process(cas);
    }
    return cas;
  }

  /** Returns a text without annotations. The next call reuses the CAS. */
  static CAS text(String text) throws Exception {
    if (shared == null) {
      shared = newCas();
    }
    shared.reset();
    shared.setDocumentText(text);
    return shared;
  }

  /** Returns an engine with the defaults, and the resources that it cannot do without. */
  static AnalysisEngine engine(Annotator annotator) throws Exception {
    if (!ENGINES.containsKey(annotator)) {
      ENGINES.put(annotator, start(describe(annotator)));
    }
    return ENGINES.get(annotator);
  }

  static AnalysisEngineDescription describe(Annotator annotator, Object... settings)
      throws Exception {
    return bind(annotator, plain(annotator.type, settings));
  }

  /** Describes an annotator without the time that a search for type systems takes. */
  static AnalysisEngineDescription plain(
      Class<? extends AnalysisComponent> type, Object... settings) throws Exception {
    return createEngineDescription(type, NO_TYPES, settings);
  }

  /** Gives a description the resources that the annotator cannot do without. */
  static AnalysisEngineDescription bind(Annotator annotator, AnalysisEngineDescription description)
      throws Exception {
    switch (annotator) {
      case CATEGORIES ->
          ExternalResourceFactory.bindResourceOnce(description, Names.MODEL, categories());
      case LISTED_LEMMAS ->
          ExternalResourceFactory.bindResourceOnce(
              description,
              Names.DICTIONARY,
              createSharedResourceDescription(
                  "lists/lemmas.tsv", LemmaDictionaryResourceImpl.class));
      case LINKS ->
          ExternalResourceFactory.bindResourceOnce(
              description,
              EntityLinker.RES_LINKER,
              createSharedResourceDescription("lists/places.tsv", EntityLinkerResourceImpl.class));
      case LISTED_NAMES -> {
        var settings = description.getMetaData().getConfigurationParameterSettings();
        if (settings.getParameterValue(Names.DICTIONARY) == null) {
          settings.setParameterValue(Names.DICTIONARY, "lists/names.xml");
        }
      }
      default -> {}
    }
    return description;
  }

  static ExternalResourceDescription categories() throws IOException {
    if (categories == null) {
      categories =
          new TinyModels(Files.createDirectories(Path.of("target/tiny-models").toAbsolutePath()))
              .categories();
    }
    return categories;
  }

  static AnalysisEngine start(AnalysisEngineDescription description) throws Exception {
    return UIMAFramework.produceAnalysisEngine(description, manager(), null);
  }

  /** Returns a new resource manager that has the default models already. */
  static ResourceManager manager() throws Exception {
    ResourceManager manager = UIMAFramework.newDefaultResourceManager();
    for (ModelSlot<?> slot :
        List.of(
            ModelSlot.LANGUAGES,
            ModelSlot.SENTENCES,
            ModelSlot.TOKENS,
            ModelSlot.UPOS,
            ModelSlot.XPOS,
            ModelSlot.LEMMAS,
            ModelSlot.CHUNKS,
            ModelSlot.NAMES,
            ModelSlot.PARSER,
            ModelSlot.COREF)) {
      String language = slot == ModelSlot.LANGUAGES ? "" : "en";
      if (!MODELS.containsKey(slot)) {
        MODELS.put(
            slot, new PendingModel(slot, slot.locate(language, Pipelines.class.getClassLoader())));
      }
      SharedModels.of(manager).put(slot, language, MODELS.get(slot));
    }
    return manager;
  }

  /** Returns a sorted line for each annotation, and one for each of its features that is set. */
  static List<String> dump(CAS cas) {
    List<String> lines = new ArrayList<>();
    for (AnnotationFS annotation : cas.getAnnotationIndex()) {
      String type = annotation.getType().getName();
      String place = " " + annotation.getBegin() + "-" + annotation.getEnd();
      lines.add(type + place);
      for (Feature feature : annotation.getType().getFeatures()) {
        String value = valueOf(annotation, feature);
        if (value != null
            && !value.matches("0(\\.0)?")
            && !feature.getShortName().matches("begin|end|sofa")) {
          lines.add(type + ":" + feature.getShortName() + place + " " + value);
        }
      }
    }
    return lines.stream().sorted().toList();
  }

  private static String valueOf(AnnotationFS annotation, Feature feature) {
    if (feature.getRange().isPrimitive()) {
      return annotation.getFeatureValueAsString(feature);
    }
    return annotation.getFeatureValue(feature) instanceof ArrayFS<?> array
        ? "size " + array.size()
        : null;
  }
}
