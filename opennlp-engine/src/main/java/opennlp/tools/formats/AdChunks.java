package opennlp.tools.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import opennlp.tools.chunker.ChunkSample;

/** Flattens a tree of Árvores Deitadas into chunks. */
final class AdChunks {
  private static final String NONE = "O";
  private static final Set<String> CHUNKS = Set.of("np", "vp", "pp", "ap", "advp", "adjp");

  private final List<String> tokens = new ArrayList<>();
  private final List<String> tags = new ArrayList<>();
  private final List<String> types = new ArrayList<>();
  private final List<String> labels = new ArrayList<>();

  private AdChunks() {}

  static ChunkSample sample(AdNode.Phrase tree) {
    AdChunks chunks = new AdChunks();
    for (AdNode node : tree.children()) {
      chunks.add(new AdNode.Phrase("", List.of(node)), NONE);
    }
    return new ChunkSample(chunks.tokens, chunks.tags, chunks.labels);
  }

  private void add(AdNode.Phrase phrase, String inherited) {
    String form = phrase.form().replaceFirst("-$", "");
    boolean own = CHUNKS.contains(form);
    String type = own ? form.toUpperCase(Locale.ROOT) : inherited;
    List<AdNode> children = phrase.children();
    for (int i = 0; i < children.size(); i++) {
      if (children.get(i) instanceof AdNode.Word word) {
        boolean outside = word.isMark() && !(isWord(children, i - 1) && isWord(children, i + 1));
        add(word, outside ? NONE : type, own && i == 0);
      } else if (children.get(i) instanceof AdNode.Phrase inner) {
        int before = types.size();
        add(inner, type);
        if (!types.subList(before, types.size()).stream().allMatch(type::equals)) {
          type = NONE;
        }
      }
    }
  }

  private void add(AdNode.Word word, String phraseType, boolean opens) {
    String type = word.function().equals("P") ? "VP" : phraseType;
    boolean alone = type.equals(NONE);
    if (alone) {
      type = word.tag().equals("v-fin") ? "VP" : word.tag().equals("n") ? "NP" : NONE;
    }
    boolean continues =
        !opens && !alone && !types.isEmpty() && types.get(types.size() - 1).equals(type);
    tokens.add(word.text());
    tags.add(word.tag());
    types.add(type);
    labels.add(type.equals(NONE) ? NONE : (continues ? "I-" : "B-") + type);
  }

  private static boolean isWord(List<AdNode> nodes, int index) {
    return index >= 0 && index < nodes.size() && nodes.get(index) instanceof AdNode.Word;
  }
}
