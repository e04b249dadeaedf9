package opennlp.uima.parser;

import java.util.ArrayList;
import java.util.List;
import opennlp.tools.parser.AbstractBottomUpParser;
import opennlp.tools.parser.Parse;
import opennlp.tools.parser.ParserFactory;
import opennlp.tools.parser.ParserModel;
import opennlp.uima.internal.Annotations;
import opennlp.uima.internal.Failures;
import opennlp.uima.internal.Indexes;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.ModelSlot;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.SentenceAnnotator;
import opennlp.uima.internal.SharedModels;
import opennlp.uima.internal.TokenSequence;
import opennlp.uima.internal.TreeLayer;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.text.AnnotationFS;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ExternalResource;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;

/** Gives each sentence a phrase structure tree. The model has its own tagger. */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT, initialize and resolve.
@ResourceMetaData(name = "Parser", description = "Gives each sentence a phrase structure tree.")
@TypeCapability(
    inputs = {Names.SENTENCE, Names.TOKEN},
    outputs = {Names.PARSE, Names.PARSE + ":parseType", Names.PARSE + ":children"})
public class Parser extends SentenceAnnotator {
  public static final String RES_MODEL = Names.MODEL;
  public static final String PARAM_LANGUAGE = Names.LANGUAGE;
  public static final String PARAM_PARSE_TYPE = Names.PARSE_TYPE;
  public static final String PARAM_TYPE_FEATURE = Names.TYPE_FEATURE;
  public static final String PARAM_CHILDREN_FEATURE = Names.CHILDREN_FEATURE;
  public static final String PARAM_PROBABILITY_FEATURE = Names.PROBABILITY_FEATURE;
  public static final String PARAM_BEAM_SIZE = Names.BEAM_SIZE;
  public static final String PARAM_ADVANCE_PERCENTAGE = "opennlp.uima.parser.AdvancePercentage";
  public static final String PARAM_REMOVE_EXISTING = Names.REMOVE_EXISTING;

  @ExternalResource(key = RES_MODEL, mandatory = false, description = "The parser model.")
  private @Nullable ParserModelResource model;

  @ConfigurationParameter(
      name = PARAM_LANGUAGE,
      defaultValue = Names.DEFAULT_LANGUAGE,
      description = Names.ABOUT_LANGUAGE)
  private String language;

  @ConfigurationParameter(
      name = PARAM_PARSE_TYPE,
      defaultValue = Names.PARSE,
      description = "The type of the nodes to write.")
  private String parseTypeName;

  @ConfigurationParameter(
      name = PARAM_TYPE_FEATURE,
      defaultValue = Names.DEFAULT_TYPE_FEATURE,
      description = Names.ABOUT_TYPE_FEATURE)
  private String typeFeature;

  @ConfigurationParameter(
      name = PARAM_CHILDREN_FEATURE,
      defaultValue = Names.DEFAULT_CHILDREN_FEATURE,
      description = Names.ABOUT_CHILDREN_FEATURE)
  private String childrenFeature;

  @ConfigurationParameter(
      name = PARAM_PROBABILITY_FEATURE,
      mandatory = false,
      description =
          "The Double feature of a node that receives its probability; at the root, the logarithm of the tree's.")
  private @Nullable String probabilityFeature;

  @ConfigurationParameter(
      name = PARAM_BEAM_SIZE,
      defaultValue = "" + AbstractBottomUpParser.defaultBeamSize,
      description = "How many hypotheses go on in each round. Fewer are faster.")
  private int beamSize;

  @ConfigurationParameter(
      name = PARAM_ADVANCE_PERCENTAGE,
      defaultValue = "" + AbstractBottomUpParser.defaultAdvancePercentage,
      description =
          "The share of a decision's probability that is followed up, above 0 and up to 1.")
  private float advancePercentage;

  @ConfigurationParameter(
      name = PARAM_REMOVE_EXISTING,
      defaultValue = "false",
      description =
          "Whether to replace the tree that a sentence already has. Otherwise it is kept.")
  private boolean removeExisting;

  private opennlp.tools.parser.Parser parser;
  private TreeLayer trees;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    ParserModel chosen =
        model == null ? SharedModels.get(ModelSlot.PARSER, language, context) : model.getModel();
    try {
      // UIMA has no double parameters, and 0.95f widens to less than 0.95.
      parser =
          ParserFactory.create(
              chosen, beamSize, Double.parseDouble(Float.toString(advancePercentage)));
    } catch (IllegalArgumentException e) {
      throw Failures.atStart(
          "Check the parameters "
              + PARAM_BEAM_SIZE
              + " and "
              + PARAM_ADVANCE_PERCENTAGE
              + ". "
              + e.getMessage(),
          e);
    }
  }

  @Override
  protected void resolve(Layout layout, Type token) throws AnalysisEngineProcessException {
    trees = layout.trees(token, parseTypeName, typeFeature, childrenFeature, probabilityFeature);
  }

  @Override
  protected void annotate(CAS cas, Iterable<TokenSequence> sentences) {
    if (removeExisting) {
      Indexes.removeInside(cas, trees.type(), sentenceType());
    }
    Annotations existing = new Annotations(cas, trees.type());
    List<AnnotationFS> nodes = new ArrayList<>();
    for (TokenSequence sentence : sentences) {
      if (sentence.covered(existing).isEmpty()) {
        trees.create(cas, sentence, parser.parse(Parse.createFromTokens(sentence.words())), nodes);
      }
    }
    Indexes.addAll(cas, trees.type(), nodes);
    trees.finish(cas);
  }
}
