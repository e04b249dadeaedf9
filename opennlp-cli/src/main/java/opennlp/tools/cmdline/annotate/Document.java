package opennlp.tools.cmdline.annotate;

/** A text to annotate, and what the output calls it. */
record Document(String id, String text) {}
