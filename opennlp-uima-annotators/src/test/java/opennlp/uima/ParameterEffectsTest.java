package opennlp.uima;

import static java.util.Map.entry;
import static opennlp.uima.Pipelines.dump;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import opennlp.uima.internal.Names;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.CAS;
import org.apache.uima.resource.ExternalResourceDescription;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.metadata.ConfigurationParameter;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Changes each parameter of each annotator in turn, and expects other annotations. */
class ParameterEffectsTest {
  private static final String PREFIX = "opennlp.uima.";

  /** Another valid value for each parameter. */
  private static final Map<String, Object> OTHER =
      Map.ofEntries(
          entry("SentenceType", "my.Sentence"),
          entry("ContainerType", "my.Chunk"),
          entry("TokenType", "my.Token"),
          entry("POSFeature", "text"),
          entry("LemmaFeature", "text"),
          entry("ProbabilityFeature", "prob"),
          entry("IsRemoveExistingAnnotations", true),
          entry("Language", "de"),
          entry("BeamSize", 1),
          entry("ChunkType", "my.Chunk"),
          entry("ChunkTagFeature", "text"),
          entry("NameType", "my.Percentage"),
          entry("NameTypeMap", "person:my.Name,date:my.Name,default:my.Name,EMAIL:my.Name"),
          entry("NameLabelFeature", "text"),
          entry("DocumentConfidenceType", "my.Summary"),
          entry("Dictionary", "lists/values.xml"),
          entry("ParseType", "my.Parse"),
          entry("TypeFeature", "text"),
          entry("ChildrenFeature", "array"),
          entry("sentdetect.LineBreaks", "NONE"),
          entry("langdetect.TwoLetterCodes", false),
          entry("namefind.Label", "hero"),
          entry("namefind.Patterns", new String[] {"vessel=boats?"}),
          entry("normalizer.StructureFeature", "number"),
          entry("entitylinker.LinkType", "my.Link"),
          entry("entitylinker.MaxLinks", 1),
          entry("parser.AdvancePercentage", 0.01f),
          entry("coref.MentionType", "my.Mention"),
          entry("coref.ChainFeature", "number"),
          entry("doccat.CategoryType", "my.Category"),
          entry("doccat.CategoryFeature", "text"));

  private static ExternalResourceDescription gardenPath;

  @BeforeAll
  static void train(@TempDir Path folder) throws Exception {
    gardenPath = new TinyModels(folder).gardenPath();
  }

  @ParameterizedTest
  @EnumSource
  void everyParameterChangesTheResult(Annotator annotator) throws Exception {
    List<String> idle = new ArrayList<>();
    for (ConfigurationParameter parameter :
        Pipelines.engine(annotator)
            .getMetaData()
            .getConfigurationParameterDeclarations()
            .getConfigurationParameters()) {
      String name = parameter.getName();
      assertThat(OTHER).containsKey(name.substring(PREFIX.length()));
      if (!changes(annotator, name, OTHER.get(name.substring(PREFIX.length())))) {
        idle.add(name);
      }
    }
    assertThat(idle).isEmpty();
  }

  private static boolean changes(Annotator annotator, String name, Object value) throws Exception {
    List<Object> settings = circumstances(annotator, name);
    List<String> usual = result(annotator, name, settings);
    settings.addAll(List.of(name, value));
    try {
      return !result(annotator, name, settings).equals(usual);
    } catch (ResourceInitializationException e) {
      // Most German models are not on the class path.
      assertThat(e).hasStackTraceContaining(Names.LANGUAGE + " is \"de\"");
      return true;
    }
  }

  /** The settings under which a parameter shows. Probabilities show a small change of the input. */
  private static List<Object> circumstances(Annotator annotator, String name) throws Exception {
    List<Object> settings = new ArrayList<>();
    boolean languages = annotator == Annotator.LANGUAGES || annotator == Annotator.DOCCAT_LANGUAGES;
    if ((languages
            || annotator == Annotator.CATEGORIES
            || annotator == Annotator.CHAINS
            || annotator == Annotator.TREES)
        && !name.equals(Names.PROBABILITY_FEATURE)) {
      settings.addAll(List.of(Names.PROBABILITY_FEATURE, "prob"));
    }
    if (languages && name.equals(Names.TOKEN_TYPE)) {
      settings.addAll(List.of(Names.MODEL, Pipelines.categories()));
    }
    if (annotator != Annotator.TREES && name.equals(Names.BEAM_SIZE)) {
      settings.addAll(List.of(Names.MODEL, gardenPath));
    }
    if (annotator == Annotator.CHAINS && name.matches(".*(POS|Chunk).*")) {
      settings.addAll(List.of(Names.PARSE_TYPE, ""));
    }
    return settings;
  }

  private static List<String> result(Annotator annotator, String name, List<Object> settings)
      throws Exception {
    AnalysisEngine engine =
        settings.isEmpty()
            ? Pipelines.engine(annotator)
            : Pipelines.start(Pipelines.describe(annotator, settings.toArray()));
    CAS cas = Pipelines.input(settings.contains(Names.MODEL) ? Annotator.CATEGORIES : annotator);
    cas.select(Token.class)
        .forEach(
            token -> token.setStringValue(token.getType().getFeatureByBaseName("text"), "SYM"));
    if (name.equals(Names.REMOVE_EXISTING)) {
      String written =
          engine.getAnalysisEngineMetaData().getCapabilities()[0].getOutputs()[0].getName();
      Fixtures.mark(cas, written, Pipelines.TEXT.indexOf("Paris"), Pipelines.TEXT.indexOf(" for"));
      Fixtures.mark(cas, written, 1, 2);
    }
    engine.process(cas);
    return dump(cas);
  }
}
