package opennlp.tools.entitylinker;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import opennlp.engine.corpus.JoinedText;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.util.Span;

/** Runs a linker on sentences in the name finder's format, in which [ and ] mark a location. */
final class Linking {
  private Linking() {}

  static List<LinkedSpan<GazetteerLink>> find(GazetteerLinker linker, String... lines)
      throws IOException {
    return find(linker, -1, lines);
  }

  /** Links one sentence, or all for -1. */
  static List<LinkedSpan<GazetteerLink>> find(GazetteerLinker linker, int sentence, String... lines)
      throws IOException {
    StringBuilder text = new StringBuilder();
    Span[] sentences = new Span[lines.length];
    Span[][] tokens = new Span[lines.length][];
    Span[][] names = new Span[lines.length][];
    for (int i = 0; i < lines.length; i++) {
      NameSample sample =
          NameSample.parse(
              lines[i].replace("[", "<START:location> ").replace("]", " <END>"), false);
      int start = text.length();
      tokens[i] =
          Stream.of(JoinedText.spans(List.of(sample.getSentence())))
              .map(token -> new Span(token, start))
              .toArray(Span[]::new);
      names[i] = sample.getNames();
      text.append(String.join(" ", sample.getSentence())).append('\n');
      sentences[i] = new Span(start, text.length() - 1);
    }
    return sentence < 0
        ? linker.find(text.toString(), sentences, tokens, names)
        : linker.find(text.toString(), sentences, tokens, names, sentence);
  }

  /** The id of each name's best link. */
  static List<String> best(GazetteerLinker linker, String... lines) throws IOException {
    return find(linker, lines).stream()
        .map(span -> span.getLinkedEntries().get(0).getItemID())
        .toList();
  }

  static GazetteerLink link(GazetteerLinker linker, String name) throws IOException {
    return find(linker, "[" + name + "]").get(0).getLinkedEntries().get(0);
  }

  /** A linker over a table in which ¦ stands for a tab. */
  static GazetteerLinker over(Path folder, String table) throws IOException {
    return new GazetteerLinker(
        Files.writeString(folder.resolve("places.tsv"), table.replace('¦', '\t')));
  }
}
