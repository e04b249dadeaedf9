package opennlp.tools.cmdline.component;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import opennlp.tools.coref.CorefSample;
import opennlp.tools.coref.CorefSentence;
import opennlp.tools.coref.Mention;

/** Writes a document and its chains as the CoNLL-U that the coreference trainer reads. */
public final class CorefConllu {
  private CorefConllu() {}

  /** The text lacks its last line end. No two mentions may cross. */
  static String of(CorefSample sample) {
    Map<Mention, String> brackets = brackets(sample.chains());
    StringJoiner lines = new StringJoiner("\n").add("# newdoc").add("# global.Entity = eid");
    for (int index = 0; index < sample.sentences().size(); index++) {
      CorefSentence sentence = sample.sentences().get(index);
      for (int token = 0; token < sentence.tokens().size(); token++) {
        String entity = brackets.get(new Mention(index, token, token + 1));
        lines.add(
            String.join(
                "\t",
                Integer.toString(token + 1),
                sentence.tokens().get(token),
                "_\t_",
                sentence.tags().get(token),
                "_\t_\t_\t_",
                entity == null ? "_" : "Entity=" + entity));
      }
      lines.add("");
    }
    return sample.sentences().isEmpty() ? "" : lines.toString();
  }

  /** The brackets at each token. Outer mentions open first and close last. */
  public static Map<Mention, String> brackets(List<List<Mention>> chains) {
    SortedMap<Mention, Integer> entities = new TreeMap<>();
    for (int chain = 0; chain < chains.size(); chain++) {
      for (Mention mention : chains.get(chain)) {
        entities.put(mention, chain + 1);
      }
    }
    Map<Mention, String> brackets = new HashMap<>();
    entities.forEach(
        (mention, entity) -> {
          Mention first = new Mention(mention.sentence(), mention.start(), mention.start() + 1);
          Mention last = new Mention(mention.sentence(), mention.end() - 1, mention.end());
          if (first.equals(last)) {
            brackets.merge(
                first,
                "(" + entity + ")",
                (outer, own) -> outer.startsWith("(") ? outer + own : own + outer);
          } else {
            brackets.merge(first, "(" + entity, String::concat);
            brackets.merge(last, entity + ")", (outer, own) -> own + outer);
          }
        });
    return brackets;
  }
}
