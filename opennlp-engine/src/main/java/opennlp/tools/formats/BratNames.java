package opennlp.tools.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import opennlp.engine.text.Chars;
import opennlp.engine.text.Notices;
import opennlp.tools.formats.brat.BratDocument;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.sentdetect.SentenceDetector;
import opennlp.tools.tokenize.Tokenizer;
import opennlp.tools.util.Span;

/** Turns the spans of a text into names among the tokens of its sentences. */
record BratNames(SentenceDetector detector, Tokenizer tokenizer, Predicate<String> wanted) {
  List<NameSample> samples(BratDocument document) {
    List<Span> sentences = sentences(document.getText(), kept(document.getFragments()));
    List<Span> spans = cut(kept(document.getSpans()), sentences);
    List<NameSample> samples = new ArrayList<>();
    int next = 0;
    for (Span sentence : sentences) {
      int first = next;
      while (next < spans.size() && spans.get(next).getStart() < sentence.getEnd()) {
        next++;
      }
      String text = document.getText().substring(sentence.getStart(), sentence.getEnd());
      Span[] tokens = tokenizer.tokenizePos(text);
      Span[] names = names(document, spans.subList(first, next), tokens, sentence.getStart());
      if (tokens.length > 0) {
        String[] words = Span.spansToStrings(tokens, text);
        samples.add(new NameSample(document.getId(), words, names, null, samples.isEmpty()));
      }
    }
    return samples;
  }

  private List<Span> kept(List<Span> spans) {
    return spans.stream().filter(span -> wanted.test(span.getType())).toList();
  }

  /** Cuts a name whose fragments lie in several sentences into a name for each. */
  private static List<Span> cut(List<Span> names, List<Span> sentences) {
    List<Span> parts = new ArrayList<>();
    int first = 0;
    for (Span name : names) {
      while (first < sentences.size() && sentences.get(first).getEnd() <= name.getStart()) {
        first++;
      }
      for (int i = first;
          i < sentences.size() && sentences.get(i).getStart() < name.getEnd();
          i++) {
        int start = Math.max(name.getStart(), sentences.get(i).getStart());
        int end = Math.min(name.getEnd(), sentences.get(i).getEnd());
        parts.add(new Span(start, end, name.getType()));
      }
    }
    parts.sort(null);
    return parts;
  }

  /** A sentence that starts inside a fragment is joined to the one before. */
  private List<Span> sentences(String text, List<Span> names) {
    List<Span> sentences = new ArrayList<>();
    int next = 0;
    int reach = 0;
    for (Span sentence : detector.sentPosDetect(text)) {
      while (next < names.size() && names.get(next).getStart() < sentence.getStart()) {
        reach = Math.max(reach, names.get(next++).getEnd());
      }
      boolean joins = reach > sentence.getStart() && !sentences.isEmpty();
      Span first = joins ? sentences.remove(sentences.size() - 1) : sentence;
      sentences.add(new Span(first.getStart(), sentence.getEnd()));
    }
    return sentences;
  }

  private static Span[] names(BratDocument document, List<Span> spans, Span[] tokens, int offset) {
    int[] starts = Stream.of(tokens).mapToInt(token -> token.getStart() + offset).toArray();
    int[] ends = Stream.of(tokens).mapToInt(token -> token.getEnd() + offset).toArray();
    List<Span> names = new ArrayList<>();
    for (Span span : spans) {
      int first = Arrays.binarySearch(starts, span.getStart());
      int last = Arrays.binarySearch(ends, span.getEnd());
      if (first < 0 || last < 0) {
        leaveOut(
            document,
            span,
            "starts or ends inside a token. Try -ruleBasedTokenizer simple or -tokenizerModel.");
      } else if (names.isEmpty() || names.get(names.size() - 1).getEnd() <= first) {
        names.add(new Span(first, last + 1, span.getType()));
      } else if (!names.get(names.size() - 1).equals(new Span(first, last + 1, span.getType()))) {
        leaveOut(document, span, "overlaps another name. Choose the types with -nameTypes.");
      }
    }
    return names.toArray(new Span[0]);
  }

  private static void leaveOut(BratDocument document, Span span, String reason) {
    String words = Chars.quote(document.getText().substring(span.getStart(), span.getEnd()));
    Notices.warn(
        document.getId()
            + ": The "
            + span.getType()
            + " "
            + words
            + " at "
            + span.getStart()
            + " is left out, because it "
            + reason);
  }
}
