package opennlp.uima.chunker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import opennlp.tools.chunker.ChunkerME;
import opennlp.tools.postag.POSTaggerME;
import opennlp.tools.util.Span;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.ModelSlot;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.SentenceAnnotator;
import opennlp.uima.internal.SharedModels;
import opennlp.uima.internal.SpanLayer;
import opennlp.uima.internal.TagCheck;
import opennlp.uima.internal.TagSource;
import opennlp.uima.internal.TokenSequence;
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

/** Groups the tagged tokens of each sentence into flat phrases. */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT, initialize and resolve.
@ResourceMetaData(name = "Chunker", description = "Groups tagged tokens into flat phrases.")
@TypeCapability(
    inputs = {Names.SENTENCE, Names.TOKEN, Names.XPOS},
    outputs = {Names.CHUNK, Names.CHUNK + ":chunkType"})
public class Chunker extends SentenceAnnotator {
  public static final String RES_MODEL = Names.MODEL;
  public static final String PARAM_LANGUAGE = Names.LANGUAGE;
  public static final String PARAM_POS_FEATURE = Names.POS_FEATURE;
  public static final String PARAM_CHUNK_TYPE = Names.CHUNK_TYPE;
  public static final String PARAM_CHUNK_TAG_FEATURE = Names.CHUNK_TAG_FEATURE;
  public static final String PARAM_PROBABILITY_FEATURE = Names.PROBABILITY_FEATURE;
  public static final String PARAM_REMOVE_EXISTING = Names.REMOVE_EXISTING;

  @ExternalResource(key = RES_MODEL, mandatory = false, description = "The chunker model.")
  private @Nullable ChunkerModelResource model;

  @ConfigurationParameter(
      name = PARAM_LANGUAGE,
      defaultValue = Names.DEFAULT_LANGUAGE,
      description = Names.ABOUT_LANGUAGE)
  private String language;

  @ConfigurationParameter(
      name = PARAM_POS_FEATURE,
      mandatory = false,
      description =
          "The String feature of a token that holds its tag. Unset means xpos or pos, as suits the model.")
  private @Nullable String posFeature;

  @ConfigurationParameter(
      name = PARAM_CHUNK_TYPE,
      defaultValue = Names.CHUNK,
      description = "The type of the chunks to write.")
  private String chunkTypeName;

  @ConfigurationParameter(
      name = PARAM_CHUNK_TAG_FEATURE,
      defaultValue = Names.DEFAULT_CHUNK_TAG_FEATURE,
      description = "The String feature of a chunk that receives its label, such as NP.")
  private String chunkTagFeature;

  @ConfigurationParameter(
      name = PARAM_PROBABILITY_FEATURE,
      mandatory = false,
      description =
          "The Double feature of a chunk that receives the mean probability of its tokens.")
  private @Nullable String probabilityFeature;

  @ConfigurationParameter(
      name = PARAM_REMOVE_EXISTING,
      defaultValue = "false",
      description = "Whether to remove the chunks that a sentence already has.")
  private boolean removeExisting;

  private ChunkerME chunker;
  private TagCheck tagCheck;
  private TagSource tagSource;
  private SpanLayer chunks;
  private @Nullable POSTaggerME ownTagger;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    ownTagger = null;
    chunker =
        new ChunkerME(
            model == null
                ? SharedModels.get(ModelSlot.CHUNKS, language, context)
                : model.getModel());
    tagCheck =
        new TagCheck(
            SharedModels.name(model, ModelSlot.CHUNKS, language, context),
            chunker::chunkWithProbs,
            context);
  }

  // Apache OpenNLP's chunker needs no sentences, so a descriptor written for it may name none.
  @Override
  protected String sentenceTypeName() {
    return getContext().getConfigParameterValue(PARAM_SENTENCE_TYPE) == null
        ? CAS.TYPE_NAME_DOCUMENT_ANNOTATION
        : super.sentenceTypeName();
  }

  @Override
  protected void resolve(Layout layout, Type token) throws AnalysisEngineProcessException {
    tagSource = new TagSource(layout, token, posFeature, !tagCheck.wantsUniversalTags());
    chunks = layout.chunks(chunkTypeName, chunkTagFeature, probabilityFeature);
  }

  @Override
  protected void annotate(CAS cas, Iterable<TokenSequence> sentences)
      throws AnalysisEngineProcessException {
    List<AnnotationFS> found = new ArrayList<>();
    for (TokenSequence sentence : sentences) {
      chunks.create(cas, sentence, chunk(sentence.words(), tags(sentence)), found);
    }
    chunks.write(cas, found, removeExisting ? sentenceType() : null);
  }

  private String[] tags(TokenSequence sentence) throws AnalysisEngineProcessException {
    if (model == null
        && posFeature == null
        && !tagCheck.wantsUniversalTags()
        && !tagSource.hasXpos(sentence)) {
      return ownTagger().tag(sentence.words());
    }
    TagSource.Tags tags = tagSource.read(sentence);
    String[] values = tags.toArray();
    tagCheck.check(values, tags.feature());
    return values;
  }

  /** The tagger that goes with the default model, for pipelines that have none like it. */
  private POSTaggerME ownTagger() throws AnalysisEngineProcessException {
    if (ownTagger == null) {
      try {
        ownTagger = new POSTaggerME(SharedModels.get(ModelSlot.XPOS, language, getContext()));
      } catch (ResourceInitializationException e) {
        throw new AnalysisEngineProcessException(e);
      }
    }
    return ownTagger;
  }

  private Span[] chunk(String[] words, String[] tags) {
    Span[] spans = chunker.chunkAsSpans(words, tags);
    if (probabilityFeature != null) {
      double[] byToken = chunker.probs();
      Arrays.setAll(
          spans,
          i ->
              new Span(
                  spans[i],
                  Arrays.stream(byToken, spans[i].getStart(), spans[i].getEnd())
                      .average()
                      .orElse(0)));
    }
    return spans;
  }
}
