package opennlp.tools.namefind;

import java.util.ArrayList;
import java.util.List;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.Part;
import opennlp.engine.template.History;
import opennlp.engine.template.Sentence;
import opennlp.engine.template.Template;
import opennlp.engine.template.Templates;
import opennlp.tools.util.featuregen.AdaptiveFeatureGenerator;
import org.jspecify.annotations.Nullable;

/** The features that every name finder has beside those of its generators. */
final class NameFeatures {
  private static final int CONTEXT_WINDOW = 8;
  private static final Part CONTEXT = new Part("ne=");
  private static final Part OTHER = new Part(BioCodec.OTHER);
  private static final Part LAST = new Part("po=");
  private static final Part LAST_AND_WORD = new Part("pow=");
  private static final Part LAST_AND_CLASS = new Part("powf=");
  private static final Part BEFORE_LAST = new Part("ppo=");

  private NameFeatures() {}

  static List<Template> after(List<Template> ofGenerators) {
    List<Template> templates = new ArrayList<>(ofGenerators);
    templates.add(Template.of(Template.Reads.SENTENCE, NameFeatures::writeContext));
    templates.add(
        Template.of(
            Template.Reads.LAST_LABEL,
            (out, sentence, index, history) -> {
              Part last = history.label(index - 1, OTHER);
              out.start(LAST).add(last).end();
              out.start(LAST_AND_WORD).add(last).add(',').add(sentence.word(index)).end();
              out.start(LAST_AND_CLASS).add(last).add(',').add(sentence.shape(index)).end();
            }));
    templates.add(
        Template.of(
            Template.Reads.LABELS,
            (out, sentence, index, history) ->
                out.start(BEFORE_LAST).add(history.label(index - 2, OTHER)).end()));
    return templates;
  }

  /** The caller's strings for each token in a window, such as {@code p3ne=x}. */
  private static void writeContext(
      FeatureBuffer out, Sentence sentence, int index, History history) {
    if (!(sentence.context() instanceof String[][] context)) {
      return;
    }
    for (int i = Math.max(0, index - CONTEXT_WINDOW);
        i <= Math.min(Math.min(context.length, sentence.length()) - 1, index + CONTEXT_WINDOW);
        i++) {
      for (String item : context[i]) {
        out.start(Part.NONE);
        if (i != index) {
          out.add(i < index ? 'p' : 'n').addNumber(Math.abs(i - index));
        }
        out.add(CONTEXT).add(item).end();
      }
    }
  }

  /** The templates of any context generator, ours or a user's. */
  static List<Template> of(NameContextGenerator generator) {
    if (generator.getClass() == DefaultNameContextGenerator.class) {
      return ((DefaultNameContextGenerator) generator).templates();
    }
    AdaptiveFeatureGenerator adaptive =
        new AdaptiveFeatureGenerator() {
          @Override
          public void createFeatures(
              List<String> features, String[] tokens, int index, String @Nullable [] outcomes) {}

          @Override
          public void updateAdaptiveData(String[] tokens, String[] outcomes) {
            generator.updateAdaptiveData(tokens, outcomes);
          }

          @Override
          public void clearAdaptiveData() {
            generator.clearAdaptiveData();
          }
        };
    return Templates.of(
        generator,
        adaptive,
        (sentence, index, outcomes) ->
            generator.getContext(index, sentence.tokens(), outcomes, sentence.context()));
  }
}
