package opennlp.dkpro;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;

import java.util.List;
import java.util.function.Function;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.factory.AggregateBuilder;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.apache.uima.resource.ResourceManager;

/** Runs components on one CAS, and loads each default model once. */
final class Engines {
  private static final ResourceManager MANAGER = UIMAFramework.newDefaultResourceManager();
  private static JCas shared;
  private static int started;

  private Engines() {}

  /** The next call reuses the CAS. */
  static JCas empty() throws Exception {
    if (shared == null) {
      shared = JCasFactory.createJCas();
    }
    shared.reset();
    return shared;
  }

  /** Returns a text with its sentences and tokens. */
  static JCas tokens(String text) throws Exception {
    JCas cas = empty();
    cas.setDocumentText(text);
    run(cas, SentenceDetector.class);
    run(cas, Tokenizer.class);
    return cas;
  }

  /** Runs a component twice, which must add no more than once. */
  static void run(JCas cas, Class<? extends AnalysisComponent> type, Object... settings)
      throws Exception {
    AnalysisEngine engine = start(type, settings);
    engine.process(cas);
    engine.process(cas);
  }

  static AnalysisEngine start(Class<? extends AnalysisComponent> type, Object... settings)
      throws Exception {
    var noTypes = UIMAFramework.getResourceSpecifierFactory().createTypeSystemDescription();
    // A resource manager knows bindings by the names of their components, which must differ.
    AggregateBuilder flow = new AggregateBuilder();
    flow.add("step" + started++, createEngineDescription(type, noTypes, settings));
    return UIMAFramework.produceAnalysisEngine(flow.createAggregateDescription(), MANAGER, null);
  }

  /** Returns the text, subtype and label of each indexed annotation. */
  static <T extends Annotation> List<String> show(
      JCas cas, Class<T> type, Function<T, String> label) {
    return cas.select(type)
        .map(
            each ->
                each.getCoveredText()
                    + "/"
                    + each.getType().getShortName()
                    + "/"
                    + label.apply(each))
        .toList();
  }
}
