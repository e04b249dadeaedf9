package opennlp.recipes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import opennlp.tools.formats.conllu.ConlluSentence;
import opennlp.tools.formats.conllu.ConlluStream;
import opennlp.tools.parser.Parse;
import opennlp.tools.parser.ParseSampleStream;
import opennlp.tools.util.InputStreamFactory;
import opennlp.tools.util.MarkableFileInputStreamFactory;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.ObjectStreamUtils;
import opennlp.tools.util.PlainTextByLineStream;

/**
 * What a recipe may read: the corpora whose licences let us ship a model, and the models that were
 * trained before it. A split is {@code train}, {@code dev} or {@code test}.
 *
 * @param folder the corpora, laid out as docs/models.md says
 * @param models where the models are saved
 */
record Corpora(Path folder, Path models) {
  private static final Pattern OPENLY_LICENSED =
      Pattern.compile(
          "(ewt|uner-ewt|wikigold|wnut17|btc|sec-filings|re3d)/[^/]+|gum/\\w+/\\w+-open\\.[^/]+");

  private static final Pattern MULTIWORD_TOKEN = Pattern.compile("\\d+-\\d+\t");

  /** UD English-EWT, as syntactic words. */
  ObjectStream<ConlluSentence> ewt(String split) throws IOException {
    return words("ewt/en_ewt-ud-" + split + ".conllu.gz");
  }

  /** The open genres of GUM, as syntactic words. */
  ObjectStream<ConlluSentence> gum(String split) throws IOException {
    return words("gum/dep/" + split + "-open.conllu.gz");
  }

  /** The training splits of EWT and GUM. */
  ObjectStream<ConlluSentence> treebanks() throws IOException {
    return ObjectStreamUtils.concatenateObjectStream(List.of(ewt("train"), gum("train")));
  }

  /** The open genres of GUM, as trees without function tags. */
  ObjectStream<Parse> gumTrees(String split) throws IOException {
    return new ParseSampleStream(lines("gum/const/" + split + "-open.ptb.gz"));
  }

  /** A CoNLL-U file without its multiword tokens: {@code do} and {@code n't}, not {@code don't}. */
  ObjectStream<ConlluSentence> words(String path) throws IOException {
    StringBuilder text = new StringBuilder();
    for (String line : readAll(lines(path))) {
      // A comment in its place keeps the line numbers of errors right.
      text.append(MULTIWORD_TOKEN.matcher(line).lookingAt() ? "#" : line).append('\n');
    }
    byte[] bytes = text.toString().getBytes(UTF_8);
    return new ConlluStream(() -> new ByteArrayInputStream(bytes), UTF_8);
  }

  ObjectStream<String> lines(String path) throws IOException {
    return new PlainTextByLineStream(file(path), UTF_8);
  }

  /** A file by its path in the folder. */
  InputStreamFactory file(String path) throws IOException {
    if (!OPENLY_LICENSED.matcher(path).matches()) {
      throw new IllegalArgumentException(
          path + " is not among the corpora whose licence lets us ship a model.");
    }
    return new MarkableFileInputStreamFactory(folder.resolve(path).toFile());
  }

  /** The file of the model that a recipe of this name makes. */
  Path model(String name) {
    return models.resolve(name + ".bin");
  }

  /** Groups sentences where a paragraph or a document starts. */
  static List<List<ConlluSentence>> paragraphs(List<ConlluSentence> sentences) {
    List<List<ConlluSentence>> paragraphs = new ArrayList<>();
    for (ConlluSentence sentence : sentences) {
      if (paragraphs.isEmpty() || sentence.isNewParagraph() || sentence.isNewDocument()) {
        paragraphs.add(new ArrayList<>());
      }
      paragraphs.get(paragraphs.size() - 1).add(sentence);
    }
    return paragraphs;
  }

  /** Reads a stream to its end, and closes it. */
  static <T> List<T> readAll(ObjectStream<T> stream) throws IOException {
    try (stream) {
      List<T> all = new ArrayList<>();
      for (T next = stream.read(); next != null; next = stream.read()) {
        all.add(next);
      }
      return all;
    }
  }
}
