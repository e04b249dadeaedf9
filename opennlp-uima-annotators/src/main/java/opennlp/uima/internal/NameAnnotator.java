package opennlp.uima.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import opennlp.tools.namefind.NameFinderME;
import opennlp.tools.namefind.TokenNameFinderModel;
import opennlp.tools.util.Span;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.text.AnnotationFS;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.jspecify.annotations.Nullable;

/** Base of the annotators that find names in the tokens of each sentence. */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT and resolve.
public abstract class NameAnnotator extends SentenceAnnotator {
  public static final String PARAM_NAME_TYPE = Names.NAME_TYPE;
  public static final String PARAM_NAME_TYPE_MAP = Names.NAME_TYPE_MAP;
  public static final String PARAM_LABEL_FEATURE = Names.NAME_LABEL_FEATURE;
  public static final String PARAM_PROBABILITY_FEATURE = Names.PROBABILITY_FEATURE;
  public static final String PARAM_REMOVE_EXISTING = Names.REMOVE_EXISTING;

  @ConfigurationParameter(
      name = PARAM_NAME_TYPE,
      mandatory = false,
      description =
          "The type for each label that the map lacks. With neither parameter, names get the suite's types.")
  private @Nullable String nameType;

  @ConfigurationParameter(
      name = PARAM_NAME_TYPE_MAP,
      mandatory = false,
      description = "The types for labels, as in person:my.Person,location:my.Place.")
  private @Nullable String nameTypeMap;

  @ConfigurationParameter(
      name = PARAM_LABEL_FEATURE,
      mandatory = false,
      description = "The String feature of a name that receives its label.")
  private @Nullable String labelFeature;

  @ConfigurationParameter(
      name = PARAM_PROBABILITY_FEATURE,
      mandatory = false,
      description =
          "The Double feature of a name that receives its probability, which is 1 for the match of a rule or an entry.")
  private @Nullable String probabilityFeature;

  @ConfigurationParameter(
      name = PARAM_REMOVE_EXISTING,
      defaultValue = "false",
      description =
          "Whether to remove the names that a sentence already has, of the types that this annotator writes.")
  private boolean removeExisting;

  private SpanLayer names;

  /** Returns the labels that {@link #find} can give. */
  protected abstract Set<String> labels();

  /** Returns the names of a document's next sentence. */
  protected abstract Span[] find(TokenSequence sentence);

  /** Forgets what the sentences of a document have taught it. */
  protected void endDocument() {}

  /** Returns the labels of a model's names. */
  protected static Set<String> labelsOf(TokenNameFinderModel model) {
    Set<String> labels = new HashSet<>();
    for (String outcome : model.getNameFinderSequenceModel().getOutcomes()) {
      if (!outcome.equals(NameFinderME.OTHER)) {
        labels.add(outcome.substring(0, Math.max(0, outcome.lastIndexOf('-'))));
      }
    }
    return labels;
  }

  @Override
  protected void resolve(Layout layout, Type token) throws AnalysisEngineProcessException {
    names =
        layout.names(
            NameParameters.of(nameType, nameTypeMap, labelFeature, probabilityFeature, getLogger()),
            labels());
  }

  /** Returns the full names of the types that are written, with commas between them. */
  protected final String typeNames() {
    return nameType != null
        ? nameType
        : names.types().stream().map(Type::getName).collect(Collectors.joining(","));
  }

  @Override
  protected void annotate(CAS cas, Iterable<TokenSequence> sentences) {
    List<AnnotationFS> found = new ArrayList<>();
    try {
      for (TokenSequence sentence : sentences) {
        names.create(cas, sentence, find(sentence), found);
      }
    } finally {
      endDocument();
    }
    names.write(cas, found, removeExisting ? sentenceType() : null);
  }
}
