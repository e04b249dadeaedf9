package opennlp.uima.entitylinker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import opennlp.tools.entitylinker.BaseLink;
import opennlp.tools.entitylinker.GazetteerLinker;
import opennlp.tools.entitylinker.LinkedSpan;
import opennlp.tools.util.Span;
import opennlp.uima.internal.Annotations;
import opennlp.uima.internal.Failures;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.LinkLayer;
import opennlp.uima.internal.NameParameters;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.SentenceAnnotator;
import opennlp.uima.internal.SpanLayer;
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

/** Links the names of a document to the entries of a data set, such as a gazetteer. */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT and resolve.
@ResourceMetaData(name = "EntityLinker", description = "Links names to the entries of a data set.")
@TypeCapability(
    inputs = {Names.SENTENCE, Names.TOKEN, Names.LOCATION},
    outputs = {
      Names.LINK,
      Names.LINK + ":id",
      Names.LINK + ":name",
      Names.LINK + ":entryType",
      Names.LINK + ":parent",
      Names.LINK + ":rank",
      Names.LINK + ":score",
      Names.LINK + ":latitude",
      Names.LINK + ":longitude"
    })
public class EntityLinker extends SentenceAnnotator {
  public static final String RES_LINKER = "opennlp.uima.entitylinker.Linker";
  public static final String PARAM_NAME_TYPE_MAP = Names.NAME_TYPE_MAP;
  public static final String PARAM_LINK_TYPE = Names.LINK_TYPE;
  public static final String PARAM_MAX_LINKS = "opennlp.uima.entitylinker.MaxLinks";
  public static final String PARAM_PROBABILITY_FEATURE = Names.PROBABILITY_FEATURE;
  public static final String PARAM_REMOVE_EXISTING = Names.REMOVE_EXISTING;

  @ExternalResource(
      key = RES_LINKER,
      description = "A gazetteer, or the properties file of any linker.")
  private EntityLinkerResource resource;

  @ConfigurationParameter(
      name = PARAM_NAME_TYPE_MAP,
      defaultValue = "location:" + Names.LOCATION,
      description = "The types of the names to link, each after its label.")
  private String nameTypeMap;

  @ConfigurationParameter(
      name = PARAM_LINK_TYPE,
      defaultValue = Names.LINK,
      description = "The type of the links to write. It needs the String feature id.")
  private String linkTypeName;

  @ConfigurationParameter(
      name = PARAM_MAX_LINKS,
      mandatory = false,
      description =
          "How many links a name gets at most, best first. Unset means all that the linker gives.")
  private int maxLinks = Integer.MAX_VALUE;

  @ConfigurationParameter(
      name = PARAM_PROBABILITY_FEATURE,
      mandatory = false,
      description =
          "The Double feature of a link that receives its share among the name's links: the softmax of their scores.")
  private @Nullable String probabilityFeature;

  @ConfigurationParameter(
      name = PARAM_REMOVE_EXISTING,
      defaultValue = "false",
      description =
          "Whether to replace the links that a name already has. Otherwise it gets no more.")
  private boolean removeExisting;

  /** A name as the linker knows it: the tokens of a sentence. */
  private record Position(int sentence, int start, int end) {}

  private SpanLayer names;
  private LinkLayer links;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    if (maxLinks < 1) {
      throw Failures.wrongParameter(PARAM_MAX_LINKS, maxLinks, "Give 1 or more.", null);
    }
  }

  @Override
  protected void resolve(Layout layout, Type token) throws AnalysisEngineProcessException {
    names = layout.names(NameParameters.of(null, nameTypeMap, null, null, getLogger()), null);
    links = layout.links(linkTypeName, probabilityFeature);
  }

  @Override
  protected void annotate(CAS cas, Iterable<TokenSequence> sentences)
      throws AnalysisEngineProcessException {
    Annotations all = new Annotations(cas, names.types());
    Map<Position, AnnotationFS> byPosition = new HashMap<>();
    Map<AnnotationFS, List<? extends BaseLink>> found = new LinkedHashMap<>();
    List<Span[]> tokens = new ArrayList<>();
    List<Span[]> spans = new ArrayList<>();
    for (TokenSequence sentence : sentences) {
      List<Span> own = new ArrayList<>();
      for (AnnotationFS name : sentence.covered(all)) {
        Span span = sentence.tokensIn(name, names.label(name));
        if (span != null) {
          own.add(span);
          byPosition.putIfAbsent(new Position(spans.size(), span.getStart(), span.getEnd()), name);
          found.put(name, List.of());
        }
      }
      Span[] offsets = new Span[sentence.words().length];
      Arrays.setAll(offsets, i -> new Span(sentence.begin(i), sentence.end(i)));
      tokens.add(offsets);
      spans.add(own.toArray(new Span[0]));
    }
    for (Span result :
        link(cas.getDocumentText(), tokens.toArray(new Span[0][]), spans.toArray(new Span[0][]))) {
      if (!(result instanceof LinkedSpan<?> linked)) {
        throw notAName(result);
      }
      AnnotationFS name =
          byPosition.get(new Position(linked.getSentenceid(), linked.getStart(), linked.getEnd()));
      if (name == null) {
        throw notAName(result);
      }
      found.put(name, linked.getLinkedEntries().stream().limit(maxLinks).toList());
    }
    links.write(cas, found, removeExisting);
  }

  private List<? extends Span> link(String text, Span[][] tokens, Span[][] spans) {
    Span[] sentences = new Span[tokens.length];
    Arrays.setAll(
        sentences,
        i -> new Span(tokens[i][0].getStart(), tokens[i][tokens[i].length - 1].getEnd()));
    opennlp.tools.entitylinker.EntityLinker<?> linker = resource.getLinker();
    if (linker instanceof GazetteerLinker) {
      return linker.find(text, sentences, tokens, spans);
    }
    synchronized (linker) {
      return linker.find(text, sentences, tokens, spans);
    }
  }

  private AnalysisEngineProcessException notAName(Span result) {
    return Failures.inProcess(
        resource.getLinker().getClass().getName()
            + " returned "
            + result
            + ", which is none of the names. A linker must return a LinkedSpan with the tokens of a name and the index of its sentence.");
  }
}
