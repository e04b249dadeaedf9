package opennlp.tools.sentdetect;

import opennlp.tools.util.Span;

/** Splits a text into sentences. An implementation overrides either overload of each method. */
public interface SentenceDetector {
  default String[] sentDetect(String text) {
    return Span.spansToStrings(sentPosDetect(text), text);
  }

  default String[] sentDetect(CharSequence text) {
    return sentDetect(text.toString());
  }

  /** The sentences as character ranges in order, without the whitespace around them. */
  default Span[] sentPosDetect(String text) {
    return sentPosDetect((CharSequence) text);
  }

  /** The sentences as character ranges in order, without the whitespace around them. */
  default Span[] sentPosDetect(CharSequence text) {
    return sentPosDetect(text.toString());
  }
}
