package opennlp.uima.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import opennlp.tools.util.Sequence;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.resource.ResourceInitializationException;

/**
 * Keeps universal tags from a model that knows only Penn Treebank tags, and the other way round.
 * Such a model would answer all the same, and wrongly.
 */
public final class TagCheck {
  private static final Set<String> UNIVERSAL =
      Set.of("NOUN", "PROPN", "VERB", "AUX", "DET", "PRON", "ADJ", "ADP", "PUNCT");
  private static final Set<String> PENN =
      Set.of("NN", "NNS", "NNP", "VBD", "VBZ", "VBP", "DT", "PRP", "JJ", "IN");

  private final String model;
  private final SharedModels shared;
  private final boolean knowsUniversal;
  private final boolean knowsPenn;

  /**
   * Finds out which tags a model knows.
   *
   * @param model its name in messages
   * @param tool runs it on words and their tags
   */
  public TagCheck(String model, BiFunction<String[], String[], Sequence> tool, UimaContext context)
      throws ResourceInitializationException {
    this.model = model;
    shared = SharedModels.of(context);
    knowsUniversal = UNIVERSAL.stream().anyMatch(tag -> knows(tool, tag));
    knowsPenn = PENN.stream().anyMatch(tag -> knows(tool, tag));
  }

  // Models do not list the tags that they read. A known tag gets another answer than a made-up one,
  // whatever the features are.
  private static boolean knows(BiFunction<String[], String[], Sequence> tool, String tag) {
    String[] word = {"x"};
    return !Arrays.equals(
        tool.apply(word, new String[] {tag}).getProbs(),
        tool.apply(word, new String[] {tag + "?"}).getProbs());
  }

  public boolean wantsUniversalTags() {
    return knowsUniversal && !knowsPenn;
  }

  /** Fails if one of the tags, which come from the named feature, is of the wrong set. */
  public void check(String[] tags, String feature) throws AnalysisEngineProcessException {
    if (knowsUniversal == knowsPenn) {
      return;
    }
    Set<String> foreign = knowsPenn ? UNIVERSAL : PENN;
    for (String tag : tags) {
      if (foreign.contains(tag)) {
        List<String> taggers = shared.taggers(feature);
        throw Failures.inProcess(
            String.format(
                Locale.ROOT,
                "The model %1$s reads %2$s tags, but the feature %3$s has the %4$s tag %5$s%6$s. Use a tagger that writes %2$s tags, or a model that reads %4$s ones.",
                model,
                setName(knowsPenn),
                feature,
                setName(!knowsPenn),
                tag,
                taggers.isEmpty() ? "" : ", from the model " + String.join(" or ", taggers)));
      }
    }
  }

  private static String setName(boolean penn) {
    return penn ? "Penn Treebank" : "universal";
  }
}
