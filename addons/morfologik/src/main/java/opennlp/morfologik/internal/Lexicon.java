package opennlp.morfologik.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import morfologik.stemming.Dictionary;
import morfologik.stemming.DictionaryLookup;
import morfologik.stemming.DictionaryMetadata;
import morfologik.stemming.WordData;
import opennlp.engine.text.Chars;
import opennlp.engine.text.TextFile;
import org.jspecify.annotations.Nullable;

/** A dictionary that threads may share. */
public final class Lexicon {
  private final Dictionary dictionary;

  /** The file as it was read, because compressing a large automaton again is slow. */
  private final byte @Nullable [] file;

  /** What the dictionary says of a word. Either part is empty if it has none. */
  public record Entry(String lemma, String tag) {}

  public Lexicon(Dictionary dictionary) {
    this.dictionary = dictionary;
    file = null;
  }

  public Lexicon(byte[] file, DictionaryMetadata metadata, String name) throws IOException {
    this.file = file;
    dictionary = new Dictionary(Automaton.read(file, metadata.getSeparator(), name), metadata);
  }

  /** Reads a {@code .dict} file and the {@code .info} file beside it. */
  public static Lexicon read(Path path) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return new Lexicon(TextFile.bytes(in, path.toString()), Info.beside(path), path.toString());
    }
  }

  public Dictionary dictionary() {
    return dictionary;
  }

  public byte[] bytes() throws IOException {
    return file == null ? Automaton.bytes(dictionary.fsa) : file;
  }

  /** The entries of a word as it is spelt, in the order of the automaton. */
  public List<Entry> find(String word) {
    List<Entry> entries = new ArrayList<>();
    try {
      // A lookup rewrites its buffers and its results, so threads cannot share one. Nor can words:
      // an entry without a tag would show the tag that an earlier word left in the buffer.
      for (WordData found : new DictionaryLookup(dictionary).lookup(word)) {
        entries.add(
            new Entry(Objects.toString(found.getStem(), ""), Objects.toString(found.getTag(), "")));
      }
    } catch (RuntimeException e) {
      throw new IllegalStateException(
          "The Morfologik entry of "
              + Chars.quote(word)
              + " cannot be decoded. Use the .info file that the dictionary was built with.",
          e);
    }
    return entries;
  }
}
