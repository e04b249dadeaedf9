package opennlp.tools.sentdetect;

/** Names the features of a character that may end a sentence. */
public interface SDContextGenerator {
  String[] getContext(CharSequence text, int position);
}
