package opennlp.benchmarks.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** The folder of corpora that docs/testing.md describes. Names are relative to it. */
public record Corpora(Path folder) {

  /** Returns the path of a file, which must exist. */
  public Path file(String name) throws FileNotFoundException {
    Path file = folder.resolve(name);
    if (!Files.isRegularFile(file)) {
      throw new FileNotFoundException(
          file
              + " is missing. docs/testing.md says what the corpora folder holds and where to get it.");
    }
    return file;
  }

  /** Returns the lines of a gzipped UTF-8 file. */
  public List<String> lines(String name) throws IOException {
    return lines(name, UTF_8);
  }

  /** Returns the lines of a gzipped file. */
  public List<String> lines(String name, Charset encoding) throws IOException {
    Path file = file(name);
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = new GZIPInputStream(raw)) {
      return new String(in.readAllBytes(), encoding).lines().toList();
    } catch (ZipException | EOFException e) {
      throw new IOException(file + " is not a whole gzip file. Compress the corpus with gzip.", e);
    }
  }

  /** Returns the documents of a gzipped CoNLL-U file. */
  public List<Document> conllu(String name) throws IOException {
    return Conllu.parse(file(name).toString(), lines(name));
  }

  /** The same with the language-specific tags in place of the universal ones. */
  public List<Document> conlluWithPennTags(String name) throws IOException {
    return Conllu.parse(file(name).toString(), lines(name), Conllu.XPOS);
  }
}
