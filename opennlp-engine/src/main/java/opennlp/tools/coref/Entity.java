package opennlp.tools.coref;

import org.jspecify.annotations.Nullable;

/** Markables that are linked, and what they say together. */
final class Entity {
  final Markable first;
  Markable last;
  int size = 1;

  /** The most telling category of a member. */
  String category;

  /** The latest member that is no pronoun, and the latest name. */
  @Nullable Markable noun;

  @Nullable Markable name;

  /** The type of its latest personal pronoun; empty if it has none. */
  String pronoun = "";

  /** The speaker whom a member stands for by saying "I" or by name; null if none does. */
  @Nullable String speaker;

  /** The latest speaker to call it "you"; null if none has. */
  @Nullable String addresser;

  Entity(Markable first) {
    this.first = first;
    last = first;
    category = first.category;
    note(first);
  }

  void add(Markable member) {
    size++;
    last = member;
    if (category.equals("?") || (category.equals("person") && member.isPerson())) {
      category = member.category;
    }
    note(member);
    member.entity = this;
  }

  private void note(Markable member) {
    noun = member.isPronoun() ? noun : member;
    name = member.kind == Markable.Kind.NAME ? member : name;
    pronoun = member.kind == Markable.Kind.PRONOUN ? member.type : pronoun;
    if (member.type.equals("you") && member.quotation() == 0) {
      addresser = member.words.speaker;
    }
    if (member.type.equals("i") && member.quotation() == 0) {
      speaker = member.words.speaker;
    }
  }
}
