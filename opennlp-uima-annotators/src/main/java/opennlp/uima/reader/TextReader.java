package opennlp.uima.reader;

import java.nio.file.Path;
import opennlp.engine.text.TextFile;
import opennlp.tools.util.ObjectStream;
import opennlp.uima.internal.reading.EncodedReader;
import org.apache.uima.fit.descriptor.ResourceMetaData;

/** Reads each text file as a document, with its line ends as they are. */
@ResourceMetaData(name = "TextReader", description = "Reads each .txt file as a document.")
public final class TextReader extends EncodedReader {
  public TextReader() {
    super(".txt");
  }

  @Override
  protected ObjectStream<Document> open(Path file) {
    return only((cas, layout) -> cas.setDocumentText(TextFile.read(file, encoding())));
  }
}
