package opennlp.tools.tokenize;

/** Names the features of a possible cut before an index of a chunk without whitespace. */
public interface TokenContextGenerator {
  String[] getContext(String chunk, int index);
}
