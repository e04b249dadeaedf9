package opennlp.tools.parser;

import java.util.Locale;

/** A classifier of a parser model. */
enum Stage {
  BUILD,
  CHECK,
  ATTACH;

  /** The prefix of its training parameters, and the name of its entry. */
  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  String entry() {
    return key() + ".model";
  }
}
