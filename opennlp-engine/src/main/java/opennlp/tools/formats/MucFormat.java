package opennlp.tools.formats;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import opennlp.engine.corpus.Streams;
import opennlp.engine.text.Chars;
import opennlp.engine.text.Notices;
import opennlp.engine.text.TextFile;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.tokenize.Tokenizer;
import opennlp.tools.tokenize.TokenizerME;
import opennlp.tools.tokenize.TokenizerModel;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.ObjectStream;
import org.jspecify.annotations.Nullable;

/** The names in the SGML files of the sixth Message Understanding Conference. */
final class MucFormat implements CorpusFormat {
  private static final CorpusOption TOKENIZER =
      CorpusOption.required("-tokenizerModel", "FILE", "The model that cuts the text into tokens.");
  private static final Pattern TAG = Pattern.compile("<(/?)([A-Za-z]\\w*+)[^<>]*+>");
  private static final Set<String> SAMPLES = Set.of("hl", "dateline", "dd", "s");
  private static final Set<String> NAMES = Set.of("enamex", "timex", "numex");

  @Override
  public String name() {
    return "muc6";
  }

  @Override
  public void register(Registry registry) {
    registry.add(NameSample.class, MucFormat::names, TOKENIZER);
  }

  private static ObjectStream<NameSample> names(CorpusSource source) throws IOException {
    Tokenizer tokenizer =
        new TokenizerME(new TokenizerModel(requireNonNull(source.file(TOKENIZER))));
    return Streams.expand(
        source.files(".sgm", false),
        file -> new Sgml(tokenizer).read(file, TextFile.read(file, source.encoding())));
  }

  /** The state of the walk through one file. */
  private static final class Sgml {
    private final Tokenizer tokenizer;
    private final List<NameSample> samples = new ArrayList<>();
    private @Nullable MarkedSentence open;
    private boolean startsDocument = true;

    Sgml(Tokenizer tokenizer) {
      this.tokenizer = tokenizer;
    }

    List<NameSample> read(Path file, String text) throws InvalidFormatException {
      int end = 0;
      try {
        for (Matcher tag = TAG.matcher(text); tag.find(); ) {
          if (open != null) {
            open.add(tokenizer.tokenize(text.substring(end, tag.start())));
          }
          end = tag.end();
          take(tag.group(), Chars.lower(tag.group(2)), tag.group(1).isEmpty());
        }
        requireClosed();
      } catch (InvalidFormatException e) {
        long line = text.substring(0, end).lines().count();
        throw new InvalidFormatException(file + ":" + line + ": " + e.getMessage(), e);
      }
      if (samples.isEmpty()) {
        Notices.warn(file + " has no text in <s>, <HL>, <DATELINE> or <DD>.");
      }
      return samples;
    }

    private void take(String tag, String name, boolean starts) throws InvalidFormatException {
      if (name.equals("doc")) {
        requireClosed();
        startsDocument = true;
      } else if (NAMES.contains(name) && open != null) {
        open.mark(tag);
      } else if (SAMPLES.contains(name) && starts) {
        requireClosed();
        open = new MarkedSentence();
      } else if (SAMPLES.contains(name)) {
        if (open == null) {
          throw new InvalidFormatException(tag + " closes nothing. Add its start tag.");
        }
        if (!open.isEmpty()) {
          samples.add(open.sample(startsDocument));
          startsDocument = false;
        }
        open = null;
      }
    }

    private void requireClosed() throws InvalidFormatException {
      if (open != null) {
        throw new InvalidFormatException(
            "The sentence or headline before this place is never closed. Add its end tag.");
      }
    }
  }
}
