package opennlp.tools.cmdline.entitylinker;

import java.util.ArrayList;
import java.util.List;
import opennlp.tools.entitylinker.EntityLinker;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.util.Span;

/** A document as a linker takes it, with a space after each token and LF after each sentence. */
record NamedDocument(String text, List<Span> sentences, List<Span[]> tokens, List<Span[]> names) {
  static NamedDocument of(List<NameSample> samples) {
    StringBuilder text = new StringBuilder();
    List<Span> sentences = new ArrayList<>();
    List<Span[]> tokens = new ArrayList<>();
    for (NameSample sample : samples) {
      int start = text.length();
      String[] words = sample.getSentence();
      Span[] spans = new Span[words.length];
      for (int i = 0; i < words.length; i++) {
        spans[i] = new Span(text.length(), text.length() + words[i].length());
        text.append(words[i]).append(' ');
      }
      sentences.add(new Span(start, Math.max(start, text.length() - 1)));
      tokens.add(spans);
      text.append('\n');
    }
    return new NamedDocument(
        text.toString(), sentences, tokens, samples.stream().map(NameSample::getNames).toList());
  }

  List<? extends Span> linkedBy(EntityLinker<?> linker) {
    return linker.find(
        text,
        sentences.toArray(new Span[0]),
        tokens.toArray(new Span[0][]),
        names.toArray(new Span[0][]));
  }
}
