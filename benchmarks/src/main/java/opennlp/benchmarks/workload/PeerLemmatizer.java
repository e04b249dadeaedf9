package opennlp.benchmarks.workload;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import opennlp.tools.lemmatizer.LemmatizerME;
import opennlp.tools.lemmatizer.LemmatizerModel;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_component.CasAnnotator_ImplBase;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.text.AnnotationFS;
import org.apache.uima.jcas.tcas.Annotation;
import org.apache.uima.resource.DataResource;
import org.apache.uima.resource.ResourceAccessException;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.SharedResourceObject;
import org.jspecify.annotations.Nullable;

/** The annotator that opennlp-uima lacks: no more than a call of the lemmatizer per sentence. */
public final class PeerLemmatizer extends CasAnnotator_ImplBase {
  /** The resource interface. */
  public interface Model {
    LemmatizerModel get();
  }

  /** The resource. */
  public static final class ModelImpl implements Model, SharedResourceObject {
    private @Nullable LemmatizerModel model;

    @Override
    public void load(DataResource data) throws ResourceInitializationException {
      try (InputStream in = data.getInputStream()) {
        model = new LemmatizerModel(in);
      } catch (IOException e) {
        throw new ResourceInitializationException(e);
      }
    }

    @Override
    public LemmatizerModel get() {
      return Objects.requireNonNull(model);
    }
  }

  private @Nullable LemmatizerME lemmatizer;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    try {
      Model model = (Model) context.getResourceObject(AggregateDescription.MODEL_KEY);
      lemmatizer = new LemmatizerME(model.get());
    } catch (ResourceAccessException e) {
      throw new ResourceInitializationException(e);
    }
  }

  @Override
  public void process(CAS cas) {
    Type sentenceType = cas.getTypeSystem().getType(Aggregate.SENTENCE);
    Type tokenType = cas.getTypeSystem().getType(Aggregate.TOKEN);
    Feature pos = tokenType.getFeatureByBaseName("pos");
    Feature lemma = tokenType.getFeatureByBaseName("lemma");
    for (AnnotationFS sentence : cas.getAnnotationIndex(sentenceType)) {
      List<Annotation> tokens = cas.<Annotation>select(tokenType).coveredBy(sentence).asList();
      String[] words = tokens.stream().map(AnnotationFS::getCoveredText).toArray(String[]::new);
      String[] tags = tokens.stream().map(t -> t.getStringValue(pos)).toArray(String[]::new);
      String[] lemmas = Objects.requireNonNull(lemmatizer).lemmatize(words, tags);
      for (int i = 0; i < lemmas.length; i++) {
        tokens.get(i).setStringValue(lemma, lemmas[i]);
      }
    }
  }
}
