package opennlp.uima.internal;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.uima.Constants;
import org.apache.uima.ResourceSpecifierFactory;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.analysis_engine.metadata.FixedFlow;
import org.apache.uima.util.InvalidXMLException;
import org.jspecify.annotations.Nullable;

/** The layers of the suite's pipeline, in the order in which they run. */
public enum Layer {
  SENTENCES("SentenceDetector", ModelSlot.SENTENCES),
  TOKENS("Tokenizer", ModelSlot.TOKENS),
  UPOS("PosTagger", ModelSlot.UPOS),
  XPOS("XposTagger", ModelSlot.XPOS),
  LEMMAS("Lemmatizer", ModelSlot.LEMMAS),
  CHUNKS("Chunker", ModelSlot.CHUNKS),
  NAMES("NameFinder", ModelSlot.NAMES),
  QUANTITIES("QuantityFinder", null),
  PARSE("Parser", ModelSlot.PARSER),
  COREF("Coreferencer", ModelSlot.COREF);

  private final String descriptor;

  @SuppressWarnings("ImmutableEnumChecker") // A slot's loader is a constructor.
  private final @Nullable ModelSlot<?> slot;

  Layer(String descriptor, @Nullable ModelSlot<?> slot) {
    this.descriptor = descriptor;
    this.slot = slot;
  }

  /** The name of its annotator's descriptor. */
  public String descriptor() {
    return descriptor;
  }

  /** Null for a layer that has rules in place of a model. */
  public @Nullable ModelSlot<?> slot() {
    return slot;
  }

  /** The layers that it reads. */
  public List<Layer> needs() {
    return switch (this) {
      case SENTENCES -> List.of();
      case TOKENS -> List.of(SENTENCES);
      case UPOS, XPOS, NAMES, QUANTITIES, PARSE -> List.of(TOKENS);
      case LEMMAS -> List.of(UPOS);
      case CHUNKS -> List.of(XPOS);
      case COREF -> List.of(PARSE, NAMES);
    };
  }

  /** Returns the layers that run when the user chooses none. */
  public static List<Layer> defaults(String language) {
    return Stream.of(values()).filter(layer -> layer.runsByDefault(language)).toList();
  }

  private boolean runsByDefault(String language) {
    return ModelSlot.isEnglish(language)
        ? this != PARSE && this != COREF
        : slot != null && slot.official();
  }

  /** Describes an aggregate of the layers' annotators, with the default models of a language. */
  public static AnalysisEngineDescription aggregate(Collection<Layer> layers, String language)
      throws IOException, InvalidXMLException {
    ResourceSpecifierFactory factory = UIMAFramework.getResourceSpecifierFactory();
    AnalysisEngineDescription aggregate = factory.createAnalysisEngineDescription();
    aggregate.setFrameworkImplementation(Constants.JAVA_FRAMEWORK_NAME);
    aggregate.setPrimitive(false);
    for (Layer layer : layers) {
      AnalysisEngineDescription step = Descriptors.parse(layer.descriptor);
      if (layer.slot != null) {
        step.getAnalysisEngineMetaData()
            .getConfigurationParameterSettings()
            .setParameterValue(Names.LANGUAGE, language);
      }
      aggregate.getDelegateAnalysisEngineSpecifiersWithImports().put(layer.descriptor, step);
    }
    FixedFlow flow = factory.createFixedFlow();
    flow.setFixedFlow(layers.stream().map(Layer::descriptor).toArray(String[]::new));
    aggregate.getAnalysisEngineMetaData().setName("Annotate");
    aggregate.getAnalysisEngineMetaData().setFlowConstraints(flow);
    return aggregate;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
