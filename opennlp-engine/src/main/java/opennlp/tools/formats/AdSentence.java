package opennlp.tools.formats;

/**
 * A sentence of Árvores Deitadas.
 *
 * @param document the number of its text
 */
record AdSentence(String document, boolean isTitle, String text, AdNode.Phrase tree) {}
