package opennlp.uima.internal;

import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.Type;
import org.jspecify.annotations.Nullable;

/**
 * The features from which an annotator takes part-of-speech tags: the one that its parameter names,
 * or else the better of {@code pos} and {@code xpos} that a sentence has.
 */
public final class TagSource {
  private final Map<String, LabelLayer> layers = new LinkedHashMap<>();

  /** The tags of a sentence, and the name of the feature that had them. */
  public record Tags(String feature, List<String> values) {
    public String[] toArray() {
      return values.toArray(new String[0]);
    }
  }

  /** Takes the value of the parameter, and whether {@code xpos} comes first without one. */
  public TagSource(Layout layout, Type token, @Nullable String named, boolean preferXpos)
      throws AnalysisEngineProcessException {
    if (named == null && preferXpos && layout.hasTags(token, Names.DEFAULT_XPOS_FEATURE)) {
      add(layout, token, Names.DEFAULT_XPOS_FEATURE);
    }
    add(layout, token, named == null ? Names.DEFAULT_POS_FEATURE : named);
  }

  private void add(Layout layout, Type token, String feature)
      throws AnalysisEngineProcessException {
    layers.put(feature, layout.tags(token, feature));
  }

  /** Tells whether the sentence has its tags in {@code xpos}. */
  public boolean hasXpos(TokenSequence sentence) {
    LabelLayer xpos = layers.get(Names.DEFAULT_XPOS_FEATURE);
    return xpos != null && sentence.isLabelled(xpos);
  }

  /** Fails if a token has no tag. */
  public Tags read(TokenSequence sentence) throws AnalysisEngineProcessException {
    Iterator<Map.Entry<String, LabelLayer>> choices = layers.entrySet().iterator();
    Map.Entry<String, LabelLayer> choice = choices.next();
    while (choices.hasNext() && !sentence.isLabelled(choice.getValue())) {
      choice = choices.next();
    }
    return new Tags(choice.getKey(), Arrays.asList(sentence.tags(choice.getValue())));
  }
}
