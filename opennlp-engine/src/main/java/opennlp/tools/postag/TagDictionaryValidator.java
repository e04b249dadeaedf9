package opennlp.tools.postag;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import opennlp.engine.decode.LabelFilter;
import opennlp.tools.ml.model.MaxentModel;
import opennlp.tools.util.SequenceValidator;
import org.jspecify.annotations.Nullable;

/** Our validator for tags, which a tagger turns into a filter on label ids. */
record TagDictionaryValidator(@Nullable TagDictionary dictionary)
    implements SequenceValidator<String> {
  @Override
  public boolean validSequence(int index, String[] tokens, String[] previousTags, String tag) {
    String[] tags = dictionary == null ? null : dictionary.getTags(tokens[index]);
    return tags == null || Arrays.asList(tags).contains(tag);
  }

  LabelFilter filter(MaxentModel classifier, String[] tokens) {
    if (dictionary == null) {
      return LabelFilter.ANY;
    }
    BitSet[] allowed = new BitSet[tokens.length];
    for (int i = 0; i < tokens.length; i++) {
      allowed[i] = new BitSet();
      for (String tag : Objects.requireNonNullElse(dictionary.getTags(tokens[i]), new String[0])) {
        int label = classifier.getIndex(tag);
        if (label >= 0) {
          allowed[i].set(label);
        }
      }
    }
    // A word whose listed tags the model does not know may take any.
    return (history, label) ->
        allowed[history.length()].isEmpty() || allowed[history.length()].get(label);
  }
}
