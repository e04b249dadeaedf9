package opennlp.tools.coref;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import opennlp.tools.coref.Markable.Kind;

/**
 * Finds the earlier markables that one may refer to: those just before it, and the latest few under
 * each of its keys, however far back. Their number is bounded, which keeps the cost linear.
 */
final class Antecedents {
  private static final int PRONOUN_WINDOW = 24;
  private static final int DEFINITE_WINDOW = 10;
  private static final int SHORT_WINDOW = 3;
  private static final int SAME_HEAD = 8;
  private static final int SAME_KEY = 3;
  private static final int VERBS = 5;

  /** So many letters make a verb and a noun look related. */
  static final int ROOT_LENGTH = 5;

  private final Map<String, List<Markable>> index = new HashMap<>();

  /** Makes a markable a candidate for those after it. */
  void add(Markable markable) {
    if (markable.kind == Kind.VERB) {
      file("verb", markable);
      file("verb " + root(markable), markable);
      return;
    }
    file("head " + markable.stem, markable);
    if (markable.isParticipant()) {
      file("said " + markable.type + " " + markable.words.speaker, markable);
      return;
    }
    if (markable.kind != Kind.MODIFIER) {
      file("any", markable);
    }
    if (markable.isPronoun()) {
      return;
    }
    file("core " + markable.core, markable);
    file("category " + markable.category + markable.plural, markable);
    if (markable.kind == Kind.NAME || markable.kind == Kind.COORDINATION) {
      file("name", markable);
      file("initials " + markable.initials, markable);
      markable.before.forEach(word -> file("part " + word, markable));
    }
  }

  private void file(String key, Markable markable) {
    index.computeIfAbsent(key, absent -> new ArrayList<>()).add(markable);
  }

  static String root(Markable markable) {
    return markable.stem.substring(0, Math.min(ROOT_LENGTH, markable.stem.length()));
  }

  /** The candidates, the nearest first. */
  List<Markable> of(Markable anaphor) {
    Set<Markable> found = new TreeSet<>(Comparator.comparingInt(markable -> -markable.index));
    if (anaphor.isParticipant()) {
      ofParticipant(anaphor, found);
    } else if (anaphor.isPronoun()) {
      ofPronoun(anaphor, found);
    } else if (anaphor.kind != Kind.VERB) {
      ofNoun(anaphor, found);
    }
    return List.copyOf(found);
  }

  private void ofParticipant(Markable anaphor, Set<Markable> found) {
    latest("any", DEFINITE_WINDOW, found);
    latest("name", SAME_KEY, found);
    for (String type : List.of("i", "you", "we")) {
      latest("head " + type, SAME_KEY, found);
      latest("said " + type + " " + anaphor.words.speaker, SAME_KEY, found);
    }
    latest("said i " + anaphor.words.lastSpeaker, 1, found);
    latest("head he", 1, found);
    latest("head she", 1, found);
  }

  private void ofPronoun(Markable anaphor, Set<Markable> found) {
    latest("any", anaphor.kind == Kind.PRONOUN ? PRONOUN_WINDOW : DEFINITE_WINDOW, found);
    latest("head " + anaphor.stem, SAME_KEY, found);
    if (anaphor.isPerson()) {
      latest("category " + anaphor.category + false, SAME_KEY, found);
      latest("category person" + false, SAME_KEY, found);
      latest("name", SAME_KEY, found);
      latest("head i", 1, found);
    } else if (!anaphor.plural) {
      latest("verb", VERBS, found);
    }
  }

  private void ofNoun(Markable anaphor, Set<Markable> found) {
    latest("head " + anaphor.stem, SAME_HEAD, found);
    latest("core " + anaphor.core, SAME_KEY, found);
    if (anaphor.kind == Kind.MODIFIER) {
      return;
    }
    boolean definite = anaphor.kind == Kind.DEFINITE || anaphor.kind == Kind.POINTED;
    latest("any", definite ? DEFINITE_WINDOW : SHORT_WINDOW, found);
    latest("part " + anaphor.stem, SAME_KEY, found);
    if (definite) {
      latest("verb " + root(anaphor), 1, found);
      latest("name", SAME_KEY, found);
    }
    if (!anaphor.category.equals("?") && (definite || anaphor.kind == Kind.NAME)) {
      latest("category " + anaphor.category + anaphor.plural, SAME_KEY, found);
    }
    if (anaphor.kind == Kind.NAME) {
      anaphor.before.forEach(word -> latest("head " + word, 1, found));
      if (!anaphor.initials.isEmpty()) {
        latest("initials " + anaphor.initials, SAME_KEY, found);
      }
      latest("head i", 1, found);
      latest("head you", 1, found);
    }
  }

  private void latest(String key, int count, Set<Markable> found) {
    List<Markable> filed = index.getOrDefault(key, List.of());
    found.addAll(filed.subList(Math.max(0, filed.size() - count), filed.size()));
  }
}
