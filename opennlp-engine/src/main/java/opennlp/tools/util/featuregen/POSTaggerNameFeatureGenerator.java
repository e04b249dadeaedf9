package opennlp.tools.util.featuregen;

import java.util.function.Function;
import opennlp.engine.hash.Part;
import opennlp.engine.template.Template;
import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSTagger;
import opennlp.tools.postag.POSTaggerME;

/** The token's part of speech, as a tagger gives it: {@code pos=NOUN}. */
public final class POSTaggerNameFeatureGenerator extends TemplateGenerator {
  private static final Part TAG = new Part("pos=");

  public POSTaggerNameFeatureGenerator(POSModel model) {
    this(new POSTaggerME(model));
  }

  /** Finders that share this generator call the tagger from their threads. */
  public POSTaggerNameFeatureGenerator(POSTagger tagger) {
    super(template(tagger::tag));
  }

  private static Template template(Function<String[], String[]> tagger) {
    return Template.of(
        Template.Reads.SENTENCE,
        (out, sentence, index, history) ->
            out.start(TAG).add(sentence.analysed(tagger)[index]).end());
  }
}
