package opennlp.tools.lemmatizer;

import java.util.List;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.Part;
import opennlp.engine.linear.LinearModel;
import opennlp.engine.template.CommonFeatures;
import opennlp.engine.template.Template;
import opennlp.engine.template.Templates;

/** The features of a lemma. They read the word, its tag and the previous edit script, no more. */
final class LemmaFeatures implements LemmatizerContextGenerator, Templates.Source {
  static final Part AT_START = new Part("bos");

  private static final Part WORD = new Part("w0=");
  private static final Part TAG = new Part("t0=");
  private static final Part PREVIOUS = new Part("p_1=");
  private static final Part NO_SUFFIX = new Part("suf=null");
  private static final Part NO_PREFIX = new Part("pre=null");

  static void write(FeatureBuffer out, String word, String tag, Part previous) {
    out.start(WORD).add(word).end();
    out.start(TAG).add(tag).end();
    out.start(PREVIOUS).add(previous).end();
    out.start(PREVIOUS).add(previous).add(TAG).add(tag).end();
    out.start(PREVIOUS).add(previous).add(WORD).add(word).end();
    out.emit(NO_SUFFIX);
    CommonFeatures.suffixes(out, word, 2, 7);
    out.emit(NO_PREFIX);
    CommonFeatures.prefixes(out, word, 2, 5);
    CommonFeatures.marks(out, word);
  }

  static LemmaLattice.Scorer scorer(LinearModel classifier) {
    return (word, tag, previous, out, sum) -> {
      write(out, word, tag, previous);
      return classifier.scores(out, sum);
    };
  }

  @Override
  public List<Template> templates() {
    return List.of(
        Template.of(
            Template.Reads.LAST_LABEL,
            (out, sentence, index, history) ->
                write(
                    out,
                    sentence.token(index),
                    sentence.tags()[index],
                    history.label(index - 1, AT_START))));
  }

  @Override
  public String[] getContext(int index, String[] tokens, String[] tags, String[] previousScripts) {
    FeatureBuffer out = FeatureBuffer.spelling();
    write(
        out,
        tokens[index],
        tags[index],
        index == 0 ? AT_START : new Part(previousScripts[index - 1]));
    return out.names();
  }
}
