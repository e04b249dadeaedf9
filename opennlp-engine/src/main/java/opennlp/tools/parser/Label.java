package opennlp.tools.parser;

import opennlp.engine.hash.Part;

/**
 * A build outcome of the chunking parser: {@code S-X} starts a phrase of type X, and {@code C-X}
 * continues it.
 */
record Label(Part name, Part type, boolean starts) {
  static final String START = "S-";
  static final String CONTINUE = "C-";

  static Label of(String outcome) {
    return new Label(
        new Part(outcome), new Part(outcome.substring(START.length())), outcome.startsWith(START));
  }

  boolean sameType(Label other) {
    return type.hash() == other.type.hash();
  }
}
