package opennlp.tools.coref;

import static opennlp.tools.coref.FeatureWriter.bucket;
import static opennlp.tools.coref.FeatureWriter.flag;

import java.util.Collections;
import java.util.List;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.Part;
import opennlp.tools.coref.Markable.Kind;

/**
 * The features of an anaphor's candidates: that it refers to nothing before it, or to an
 * antecedent.
 */
final class LinkFeatures {
  private static final Part NEW = new Part("new ");
  private static final Part NOUN = new Part("noun ");
  private static final Part PRONOUN = new Part("pronoun ");
  private static final Part PARTICIPANT = new Part("participant ");

  /** How far after "it" a clause is sought that it may stand in for. */
  private static final int CLAUSE_REACH = 7;

  private final FeatureWriter out;
  private final Discourse discourse;
  private final Markable anaphor;
  private final Part ownType;

  LinkFeatures(FeatureBuffer buffer, Discourse discourse, Markable anaphor) {
    this.out = new FeatureWriter(buffer);
    this.discourse = discourse;
    this.anaphor = anaphor;
    ownType = new Part(anaphor.type + " ");
  }

  void writeNew() {
    Words words = anaphor.words;
    String type = anaphor.type;
    String family = anaphor.isPronoun() ? type : "";
    out.scope(NEW);
    out.put("type", type);
    out.put("head", anaphor.word());
    out.put("first", words.word(anaphor.start), flag(anaphor.start == anaphor.head));
    out.put("tag", type, words.tag(anaphor.head));
    out.put("category", type, anaphor.category);
    out.put("previous", family, words.word(anaphor.start - 1));
    out.put("next", family, words.word(anaphor.end));
    out.put("around", family, words.tag(anaphor.start - 1), words.tag(anaphor.end));
    out.put("role", type, anaphor.role.name());
    out.put("governor", family, anaphor.role.name(), anaphor.governor());
    out.put("sentence", type, bucket(words.index));
    out.put("voice", type, flag(words.speaker.isEmpty()), flag(anaphor.quotation() == 0));
    if (anaphor.isPronoun()) {
      int next = anaphor.head + 1;
      out.put("next2", type, words.word(next), words.word(next + 1));
      out.put(
          "outline",
          type,
          words.outline(next),
          words.outline(next + 1) + " " + words.outline(next + 2));
      out.put("previous2", type, words.word(next - 3), words.word(next - 2));
      out.put("between", type, words.word(next - 2), words.word(next));
      out.put("clause", type, clauseAfter(), flag(Lexicon.has("copula", anaphor.governor())));
    } else {
      out.put("size", type, bucket(anaphor.before.size()), bucket(anaphor.after.size()));
      out.put(
          "afterHead", type, words.outline(anaphor.head + 1), flag(anaphor.end > anaphor.head + 1));
      out.put("beforeHead", type, words.tag(anaphor.head - 1));
      out.put(
          "counts",
          type,
          bucket(discourse.stemCount(anaphor)),
          bucket(discourse.coreCount(anaphor)));
      out.put("standing", type, anaphor.standing);
      out.put("inName", type, anaphor.nameContext);
      out.put("capital", type, flag(words.isCapitalized(anaphor.head)));
      anaphor.before.forEach(word -> out.put("modifier", word));
    }
  }

  private String clauseAfter() {
    Words words = anaphor.words;
    for (int token = anaphor.head + 2;
        token < anaphor.head + CLAUSE_REACH && !words.is(token, ",");
        token++) {
      if (words.is(token, "TO")
          || words.word(token).equals("that")
          || words.tag(token).startsWith("W")) {
        return words.word(token) + " " + words.tag(token - 1);
      }
    }
    return "";
  }

  /**
   * The candidates come nearest first, and {@code rank} counts those before this one that agree.
   */
  void writeLink(Markable antecedent, int rank) {
    String sentences = bucket(anaphor.words.index - antecedent.words.index);
    String position = position(antecedent);
    Entity entity = antecedent.entity;
    out.scope(ownType);
    out.put("types", antecedent.type);
    out.put("sentences", sentences);
    out.put("agreement", flag(anaphor.plural), flag(antecedent.plural), entity.category);
    out.put("entityPronoun", entity.pronoun, flag(antecedent.isPronoun()));
    out.scope(anaphor.isParticipant() ? PARTICIPANT : anaphor.isPronoun() ? PRONOUN : NOUN);
    out.put("markables", bucket(anaphor.index - antecedent.index));
    out.put("roles", anaphor.role.name(), antecedent.role.name(), near(antecedent));
    out.put("position", position, anaphor.role.name());
    out.put("entitySize", bucket(entity.size), flag(entity.last == antecedent));
    out.put("entityStart", entity.first.type, flag(entity.size > 1));
    out.put("head", antecedent.word());
    out.put("previous", antecedent.words.word(antecedent.start - 1));
    out.put("next", antecedent.words.word(antecedent.end));
    out.put("standing", antecedent.kind.name(), antecedent.standing);
    out.put("inName", antecedent.nameContext);
    if (anaphor.isParticipant()) {
      writeSpeakers(antecedent, sentences);
    } else if (anaphor.isPronoun()) {
      writePronoun(antecedent, rank, position);
    } else {
      writeNoun(antecedent, rank, sentences);
    }
  }

  /** Whether a candidate has what an antecedent mostly has: the head, or number and gender. */
  boolean agrees(Markable antecedent) {
    if (!anaphor.isPronoun() || anaphor.isParticipant()) {
      return anaphor.stem.equals(antecedent.stem);
    }
    String category = antecedent.entity.category;
    if (anaphor.plural != antecedent.plural || antecedent.kind == Kind.VERB) {
      return false;
    }
    if (anaphor.isPerson()) {
      return category.equals(anaphor.category)
          || category.equals("person")
          || (category.equals("?") && antecedent.kind == Kind.NAME);
    }
    return anaphor.plural
        || !(category.equals("person") || category.equals("male") || category.equals("female"));
  }

  private String near(Markable antecedent) {
    return bucket(Math.min(2, anaphor.words.index - antecedent.words.index));
  }

  /** How two markables stand to each other in one sentence; empty if they are in two. */
  private String position(Markable antecedent) {
    if (anaphor.words != antecedent.words) {
      return "";
    } else if (antecedent.end > anaphor.head) {
      return "inside";
    } else if (anaphor.start <= antecedent.head) {
      return "around";
    } else if (anaphor.role.governor() >= 0
        && anaphor.role.governor() == antecedent.role.governor()) {
      return "siblings " + antecedent.role.name();
    } else if (!anaphor.syntax.parsed) {
      return "tokens " + bucket(anaphor.start - antecedent.end);
    } else if (anaphor.phrase.clause == antecedent.phrase.clause) {
      return "clause " + antecedent.role.name();
    }
    return antecedent.phrase.parent.end > anaphor.head ? "commands" : "apart";
  }

  /** Whether the two are said by one voice, and if not, how the voices differ. */
  private String voices(Markable antecedent) {
    if (!anaphor.words.speaker.equals(antecedent.words.speaker)) {
      return anaphor.words.lastSpeaker.equals(antecedent.words.speaker) ? "answer" : "others";
    }
    if (anaphor.quotation() == antecedent.quotation()) {
      return anaphor.quotation() > 0
          ? "quotation"
          : anaphor.words.speaker.isEmpty() ? "text" : "speaker";
    }
    return anaphor.quotation() == 0
        ? "out"
        : antecedent.quotation() == 0
            ? "into"
            : "quotations " + bucket(Math.min(3, anaphor.quotation() - antecedent.quotation()));
  }

  private void writeSpeakers(Markable antecedent, String sentences) {
    String voices = voices(antecedent);
    Words words = anaphor.words;
    Entity entity = antecedent.entity;
    out.scope(ownType);
    out.put("voices", voices, antecedent.type);
    out.put("voicesAt", voices, antecedent.isParticipant() ? antecedent.type : "", sentences);
    out.put("turns", antecedent.type, bucket(words.turn - antecedent.words.turn));
    out.put(
        "words",
        anaphor.word(),
        antecedent.isPronoun() ? antecedent.word() : antecedent.role.name());
    out.put("says", voices, flag(says(antecedent)), flag(antecedent.isPerson()));
    out.put(
        "named", flag(antecedent.names(words.speaker)), flag(antecedent.names(words.lastSpeaker)));
    out.put(
        "entitySpeaker",
        entity.speaker == null ? "" : flag(entity.speaker.equals(words.speaker)),
        flag(anaphor.quotation() == 0));
    out.put(
        "entityHeard",
        entity.speaker == null ? "" : flag(entity.speaker.equals(words.lastSpeaker)),
        entity.addresser == null ? "" : flag(entity.addresser.equals(words.speaker)),
        voices);
    out.put(
        "entityName",
        entity.name == null
            ? ""
            : flag(entity.name.names(words.speaker)) + flag(entity.name.names(words.lastSpeaker)),
        voices);
    out.put("idioms", antecedent.type, idiom(anaphor), idiom(antecedent));
    out.put("vocative", antecedent.type, flag(isSetOff(antecedent)), near(antecedent));
  }

  private static String idiom(Markable pronoun) {
    String next = pronoun.words.word(pronoun.head + 1);
    return next.equals("know") || next.equals("mean") ? next : "";
  }

  private static boolean says(Markable markable) {
    return Lexicon.has("saying", markable.governor())
        && (markable.role.name().equals(Role.SUBJECT)
            || markable.role.governor() == markable.start - 1);
  }

  private static boolean isSetOff(Markable markable) {
    return Tags.isPunctuation(markable.words.tag(markable.end))
        && (Tags.isPunctuation(markable.words.tag(markable.start - 1))
            || markable.words.is(markable.start - 1, "UH"));
  }

  private void writePronoun(Markable antecedent, int rank, String position) {
    String agrees = flag(agrees(antecedent));
    String role = antecedent.role.name();
    String near = near(antecedent);
    Entity entity = antecedent.entity;
    String form =
        anaphor.word().endsWith("self") || anaphor.word().endsWith("selves")
            ? "self"
            : anaphor.words.tag(anaphor.head);
    out.put("rank", agrees, bucket(rank), role);
    out.put("binding", form, position, agrees);
    out.put("salience", bucket(entity.size), agrees, near);
    out.put("frequency", bucket(discourse.stemCount(antecedent)), antecedent.type);
    out.put("embedding", bucket(antecedent.phrase.embedding), role, near);
    out.put("place", bucket(antecedent.start), near);
    out.put("governor", role, antecedent.governor());
    out.put(
        "sameGovernor",
        flag(anaphor.governor().equals(antecedent.governor())),
        flag(role.equals(anaphor.role.name())));
    out.put("voices", voices(antecedent), flag(antecedent.isPronoun()));
    out.put("first", antecedent.words.word(antecedent.start));
    out.put("size", bucket(antecedent.end - antecedent.start));
    out.put("link", anaphor.words.outline(anaphor.start - 1), role, near);
    out.put(
        "selects",
        anaphor.role.name(),
        anaphor.governor(),
        antecedent.kind == Kind.VERB ? "verb" : entity.category);
    out.scope(ownType);
    out.put("rank", agrees, bucket(rank));
    out.put("typesAt", antecedent.type, near, agrees);
    out.put("role", role, near);
    out.put("stem", antecedent.stem);
    out.put("category", antecedent.category, antecedent.words.tag(antecedent.head));
    out.put("ending", antecedent.stem.substring(Math.max(0, antecedent.stem.length() - 3)));
    if (antecedent.kind == Kind.VERB) {
      out.put(
          "verb",
          antecedent.words.tag(antecedent.head),
          bucket(antecedent.phrase.embedding),
          flag(antecedent.phrase.clause.head == antecedent.head));
    }
  }

  private void writeNoun(Markable antecedent, int rank, String sentences) {
    String match = match(antecedent);
    Entity entity = antecedent.entity;
    String before = overlap(anaphor.before, antecedent.before);
    String after = overlap(anaphor.after, antecedent.after);
    out.put("match", match, anaphor.type, antecedent.type);
    out.put("matchAt", match, sentences);
    out.put("rank", match, bucket(rank));
    out.put("modifiers", match, before, after);
    out.put("numbers", match, flag(anaphor.plural), flag(antecedent.plural));
    out.put("categories", flag(agrees(antecedent)), anaphor.category, entity.category);
    out.put(
        "entityMatch",
        match,
        entity.noun == null ? "" : match(entity.noun),
        entity.name == null ? "" : match(entity.name));
    out.put("firstMatch", match, match(entity.first), overlap(anaphor.before, entity.first.before));
    out.put("linked", match, bucket(entity.size));
    out.put(
        "firsts",
        flag(agrees(antecedent)),
        anaphor.words.outline(anaphor.start),
        antecedent.words.outline(antecedent.start));
    if (agrees(antecedent)) {
      writeSameHead(antecedent, match);
    } else {
      out.put("heads", anaphor.stem, antecedent.stem);
      out.put("otherHead", anaphor.stem, antecedent.type);
      out.put(
          "named",
          antecedent.type,
          flag(anaphor.names(antecedent.words.speaker)),
          flag(isSetOff(anaphor)));
    }
    if (anaphor.words == antecedent.words) {
      int gap = anaphor.start - antecedent.end;
      out.put(
          "gap",
          gap > 0 && gap < 3
              ? anaphor.words.word(antecedent.end) + " " + anaphor.words.outline(anaphor.start - 1)
              : bucket(gap),
          anaphor.type);
      out.put("positionOf", position(antecedent), anaphor.type, antecedent.type);
    }
    out.scope(ownType);
    out.put("match", match, flag(anaphor.plural));
    out.put("before", flag(agrees(antecedent)), before);
    out.put("after", flag(agrees(antecedent)), after);
    out.put("matchAt", flag(agrees(antecedent)), sentences);
    out.put("categories", anaphor.category, entity.category, flag(antecedent.kind == Kind.NAME));
  }

  private void writeSameHead(Markable antecedent, String match) {
    out.put("sameHead", anaphor.stem);
    out.put(
        "counts",
        match,
        bucket(discourse.stemCount(anaphor)),
        bucket(discourse.coreCount(anaphor)));
    out.put("matchRoles", anaphor.role.name(), antecedent.role.name());
    out.put("sameGovernor", match, flag(anaphor.governor().equals(antecedent.governor())));
    out.put("voices", voices(antecedent), anaphor.type);
    out.put(
        "sameNext",
        match,
        flag(
            anaphor
                .words
                .word(anaphor.head + 1)
                .equals(antecedent.words.word(antecedent.head + 1))),
        anaphor.words.tag(anaphor.head + 1));
    anaphor.before.stream()
        .filter(word -> !antecedent.before.contains(word))
        .forEach(word -> out.put("added", word));
  }

  /** The closest likeness between the anaphor's words and another markable's. */
  private String match(Markable other) {
    if (anaphor.text.equals(other.text)) {
      return "text";
    } else if (anaphor.core.equals(other.core)) {
      return "core";
    } else if (anaphor.stem.equals(other.stem)) {
      return anaphor.plural == other.plural ? "head" : "stem";
    } else if (!anaphor.initials.isEmpty()
        && anaphor.initials.equals(other.initials)
        && anaphor.before.isEmpty() != other.before.isEmpty()) {
      return "initials";
    } else if (other.before.contains(anaphor.word())) {
      return "part";
    } else if (anaphor.before.contains(other.word())) {
      return "whole";
    } else if (Antecedents.root(anaphor).equals(Antecedents.root(other))) {
      return "root";
    }
    return other.isPronoun() ? "pronoun" : "none";
  }

  private static String overlap(List<String> own, List<String> other) {
    if (own.isEmpty() || other.isEmpty()) {
      return !own.isEmpty() ? "added" : other.isEmpty() ? "none" : "dropped";
    } else if (other.containsAll(own)) {
      return own.size() == other.size() ? "same" : "fewer";
    } else if (own.containsAll(other)) {
      return "more";
    }
    return Collections.disjoint(own, other) ? "different" : "some";
  }
}
