package opennlp.recipes;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import opennlp.tools.chunker.ChunkSample;
import opennlp.tools.parser.Parse;

/**
 * Flattens a Penn tree to chunks in the style of CoNLL-2000: {@code [NP Its keeper] [NP 's old
 * lamp] [VP will soon burn] [PP on] [NP the reef]}.
 */
final class TreeChunks {
  private static final Set<String> CHUNKS =
      Set.of("NP", "VP", "PP", "SBAR", "ADJP", "ADVP", "PRT", "INTJ", "CONJP", "LST");
  private static final Set<String> NOUN_PARTS = Set.of("NML", "NX", "NAC", "QP");
  private static final Set<String> MARKS =
      Set.of(",", ".", ":", "``", "''", "-LRB-", "-RRB-", "HYPH", "NFP", "CC");

  private TreeChunks() {}

  @SuppressWarnings("ReferenceEquality") // Nodes are told apart by identity.
  static ChunkSample of(Parse tree) {
    Parse[] tags = tree.getTagNodes();
    Parse[] owners = Stream.of(tags).map(TreeChunks::ownerOf).toArray(Parse[]::new);
    for (int i = 0; i + 1 < tags.length; i++) {
      if (tags[i].getType().equals("POS") && typeOf(owners[i + 1]).equals("NP")) {
        owners[i] = owners[i + 1];
      }
    }
    String[] labels = new String[tags.length];
    for (int start = 0, end = 0; start < tags.length; start = end) {
      while (end < tags.length && owners[end] == owners[start]) {
        end++;
      }
      label(tags, typeOf(owners[start]), start, end, labels);
    }
    return new ChunkSample(
        Stream.of(tags).map(Parse::getCoveredText).toArray(String[]::new),
        Stream.of(tags).map(Parse::getType).toArray(String[]::new),
        labels);
  }

  /** Marks and conjunctions at the edges of a run are in no chunk. */
  private static void label(Parse[] tags, String type, int start, int end, String[] labels) {
    Arrays.fill(labels, start, end, "O");
    int first = start;
    int last = end - 1;
    boolean trims = !type.equals("CONJP");
    while (trims && first <= last && MARKS.contains(tags[first].getType())) {
      first++;
    }
    while (trims && last > first && MARKS.contains(tags[last].getType())) {
      last--;
    }
    for (int i = first; i <= last && CHUNKS.contains(type); i++) {
      labels[i] = (i == first ? "B-" : "I-") + type;
    }
  }

  /** The phrase whose chunk a word is in: the lowest that is not merely a part of its parent's. */
  private static Parse ownerOf(Parse tag) {
    Parse owner = requireNonNull(tag.getParent());
    for (Parse parent = owner.getParent(); parent != null; parent = owner.getParent()) {
      Parse grandparent = parent.getParent();
      if (joins(owner, parent)) {
        owner = parent;
      } else if (grandparent != null && isInfinitive(owner, parent, grandparent)) {
        owner = grandparent;
      } else {
        break;
      }
    }
    return owner;
  }

  private static boolean joins(Parse phrase, Parse parent) {
    String type = typeOf(phrase);
    Parse[] sisters = parent.getChildren();
    List<Parse> later = List.of(sisters).subList(parent.indexOf(phrase) + 1, sisters.length);
    boolean modifier = type.equals("ADJP") || type.equals("ADVP") || type.equals("UCP");
    boolean beforeWord =
        later.stream()
            .anyMatch(
                node ->
                    (node.isPosTag() && !MARKS.contains(node.getType()))
                        || NOUN_PARTS.contains(node.getType()));
    return switch (typeOf(parent)) {
      case "NP", "NML", "NX", "NAC", "QP" ->
          NOUN_PARTS.contains(type)
              || (modifier && beforeWord)
              || (NOUN_PARTS.contains(parent.getType()) && !type.equals("PP"));
      case "ADJP", "ADVP" -> NOUN_PARTS.contains(type) || (modifier && beforeWord);
      case "VP" ->
          type.equals("VP")
              || (type.equals("ADVP")
                  && !later.isEmpty()
                  && later.get(0).getType().startsWith("V"));
      default -> false;
    };
  }

  /**
   * The {@code to row} of {@code wants to row}: a clause without a subject, straight after a verb.
   */
  private static boolean isInfinitive(Parse phrase, Parse clause, Parse holder) {
    return phrase.getType().equals("VP")
        && clause.getType().equals("S")
        && clause.getChildCount() == 1
        && holder.getType().equals("VP")
        && holder.indexOf(clause) == 1;
  }

  private static String typeOf(Parse phrase) {
    return phrase.getType().startsWith("WH") ? phrase.getType().substring(2) : phrase.getType();
  }
}
