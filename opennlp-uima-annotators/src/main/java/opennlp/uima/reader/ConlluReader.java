package opennlp.uima.reader;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import opennlp.engine.text.Notices;
import opennlp.tools.formats.conllu.ConlluSentence;
import opennlp.tools.formats.conllu.ConlluStream;
import opennlp.tools.util.FilterObjectStream;
import opennlp.tools.util.MarkableFileInputStreamFactory;
import opennlp.tools.util.ObjectStream;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.reading.EncodedReader;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.jspecify.annotations.Nullable;

/** Reads CoNLL-U into the suite's types. A document starts with each file and {@code # newdoc}. */
@ResourceMetaData(
    name = "ConlluReader",
    description = "Reads the documents of .conllu files, with all the layers that they have.")
@TypeCapability(
    outputs = {
      Names.SENTENCE,
      Names.TOKEN,
      Names.POS,
      Names.XPOS,
      Names.LEMMA,
      Names.CHUNK,
      Names.PERSON,
      Names.ORGANIZATION,
      Names.LOCATION,
      Names.DATE,
      Names.TIME,
      Names.MONEY,
      Names.PERCENTAGE,
      Names.NAME,
      Names.PARSE,
      Names.MENTION
    })
public final class ConlluReader extends EncodedReader {
  public static final String PARAM_SPLIT_CONTRACTIONS = "opennlp.uima.reader.IsSplitContractions";

  @ConfigurationParameter(
      name = PARAM_SPLIT_CONTRACTIONS,
      defaultValue = "false",
      description =
          "Whether the words of a multiword token become tokens where they spell it, as do and n't spell don't.")
  private boolean split;

  public ConlluReader() {
    super(".conllu");
  }

  @Override
  protected ObjectStream<Document> open(Path file) throws IOException {
    ConlluStream sentences =
        new ConlluStream(new MarkableFileInputStreamFactory(file.toFile()), encoding());
    return new FilterObjectStream<ConlluSentence, Document>(sentences) {
      private @Nullable ConlluSentence next;
      private boolean started;

      @Override
      public @Nullable Document read() throws IOException {
        List<ConlluSentence> document = new ArrayList<>();
        if (!started) {
          started = true;
          next = sentences.read();
          if (next == null) {
            Notices.warn(file + " has no sentences.");
          }
        }
        while (next != null && (document.isEmpty() || !next.isNewDocument())) {
          document.add(next);
          next = sentences.read();
        }
        return document.isEmpty()
            ? null
            : (cas, layout) -> new ConlluLayers(cas, layout, split).write(document);
      }
    };
  }
}
