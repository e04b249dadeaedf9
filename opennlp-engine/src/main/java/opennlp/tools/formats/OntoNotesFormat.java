package opennlp.tools.formats;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import opennlp.engine.corpus.CorpusFiles;
import opennlp.engine.corpus.Lines;
import opennlp.engine.corpus.Streams;
import opennlp.engine.text.Chars;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.parser.Parse;
import opennlp.tools.postag.POSSample;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.ObjectStream;
import org.jspecify.annotations.Nullable;

/** The {@code .name} and {@code .parse} files of OntoNotes, at any depth of a folder. */
final class OntoNotesFormat implements CorpusFormat {
  private static final Pattern NAME_TAG = Pattern.compile("</?ENAMEX[^<>]*+>");
  private static final Map<String, String> ESCAPES =
      Map.of(
          "-LRB-", "(", "-RRB-", ")", "-LSB-", "[", "-RSB-", "]", "-LCB-", "{", "-RCB-", "}",
          "-AMP-", "&");

  @Override
  public String name() {
    return "ontonotes";
  }

  @Override
  public String dataOption() {
    return "-ontoNotesDir";
  }

  @Override
  public void register(Registry registry) {
    registry.add(
        NameSample.class,
        source ->
            Streams.flatten(
                source.files(".name", true),
                file -> Streams.reading(CorpusFiles.lines(file, source.encoding()), new Names())));
    registry.add(Parse.class, OntoNotesFormat::trees, Trees.FUNCTION_TAGS, Trees.TRACES);
    registry.add(
        POSSample.class, source -> Streams.map(trees(source), Trees::tagged), Trees.TRACES);
  }

  private static ObjectStream<Parse> trees(CorpusSource source) throws IOException {
    return Streams.flatten(
        source.files(".parse", true),
        file -> Trees.read(CorpusSource.of(file).withEncoding(source.encoding()).lines(), source));
  }

  /** Reads the sentences of one file. */
  private static final class Names implements Streams.Next<Lines, NameSample> {
    private boolean startsDocument = true;

    @Override
    public @Nullable NameSample from(Lines lines) throws IOException {
      for (String line; (line = lines.next(String::strip)) != null; ) {
        if (line.startsWith("<DOC") || line.equals("</DOC>")) {
          startsDocument = true;
        } else {
          NameSample sample = lines.parse(line, this::sentence);
          startsDocument = false;
          return sample;
        }
      }
      return null;
    }

    private NameSample sentence(String line) throws InvalidFormatException {
      MarkedSentence sentence = new MarkedSentence();
      int end = 0;
      for (Matcher tag = NAME_TAG.matcher(line); tag.find(); end = tag.end()) {
        sentence.add(tokens(line.substring(end, tag.start())));
        sentence.mark(tag.group());
      }
      sentence.add(tokens(line.substring(end)));
      return sentence.sample(startsDocument);
    }

    private static String[] tokens(String text) {
      String[] tokens = Chars.split(text);
      Arrays.setAll(tokens, i -> ESCAPES.getOrDefault(tokens[i], tokens[i]));
      return tokens;
    }
  }
}
