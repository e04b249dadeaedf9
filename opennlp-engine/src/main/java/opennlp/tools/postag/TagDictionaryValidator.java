package opennlp.tools.postag;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import opennlp.engine.decode.LabelFilter;
import opennlp.engine.template.Constraint;
import opennlp.engine.template.Sentence;
import opennlp.tools.util.SequenceValidator;
import org.jspecify.annotations.Nullable;

/** Our validator for tags: a word in the dictionary takes one of its listed tags. */
record TagDictionaryValidator(@Nullable TagDictionary dictionary)
    implements SequenceValidator<String>, Constraint.Source {
  @Override
  public boolean validSequence(int index, String[] tokens, String[] previousTags, String tag) {
    String[] tags = dictionary == null ? null : dictionary.getTags(tokens[index]);
    return tags == null || Arrays.asList(tags).contains(tag);
  }

  @Override
  public Constraint over(List<String> labels) {
    Map<String, Integer> ids = new HashMap<>();
    for (int id = 0; dictionary != null && id < labels.size(); id++) {
      ids.put(labels.get(id), id);
    }
    return new Constraint() {
      @Override
      public LabelFilter filter(Sentence sentence) {
        return dictionary == null ? LabelFilter.ANY : listedOnly(dictionary, ids, sentence);
      }

      @Override
      public boolean readsLabels() {
        return false;
      }
    };
  }

  private static LabelFilter listedOnly(
      TagDictionary dictionary, Map<String, Integer> ids, Sentence sentence) {
    BitSet[] allowed = new BitSet[sentence.length()];
    for (int i = 0; i < allowed.length; i++) {
      allowed[i] = new BitSet();
      for (String tag :
          Objects.requireNonNullElse(dictionary.getTags(sentence.token(i)), new String[0])) {
        Integer id = ids.get(tag);
        if (id != null) {
          allowed[i].set(id);
        }
      }
    }
    // A word whose listed tags the model does not know may take any.
    return (history, label) ->
        allowed[history.length()].isEmpty() || allowed[history.length()].get(label);
  }
}
