package opennlp.tools.formats.brat;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import opennlp.engine.corpus.CorpusFiles;
import opennlp.engine.text.Notices;
import opennlp.tools.util.ObjectStream;
import org.jspecify.annotations.Nullable;

/** The documents of a folder, in order of path: each {@code x.ann} with an {@code x.txt}. */
public final class BratDocumentStream implements ObjectStream<BratDocument> {
  private final List<Path> files = new ArrayList<>();
  private final @Nullable Charset encoding;
  private int next;

  /** Lists the folder, which must hold a document. With a null encoding, it is detected. */
  public BratDocumentStream(Path folder, boolean recursive, @Nullable Charset encoding)
      throws IOException {
    this.encoding = encoding;
    for (Path file :
        CorpusFiles.list(folder, recursive, name -> name.endsWith(".ann"), ".ann file")) {
      if (BratDocument.find(file, "txt") == null) {
        Notices.warn(file + " is left out, because no .txt file of that name is beside it.");
      } else {
        files.add(file);
      }
    }
    if (files.isEmpty()) {
      throw new FileNotFoundException(folder + ": No .ann file has its .txt file beside it.");
    }
  }

  /** How many documents there are in all. */
  public int size() {
    return files.size();
  }

  @Override
  public @Nullable BratDocument read() throws IOException {
    return next < files.size() ? BratDocument.read(files.get(next++), encoding) : null;
  }

  @Override
  public void reset() {
    next = 0;
  }
}
