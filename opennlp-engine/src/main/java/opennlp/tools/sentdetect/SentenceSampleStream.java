package opennlp.tools.sentdetect;

import java.io.IOException;
import java.util.List;
import opennlp.engine.corpus.JoinedText;
import opennlp.engine.corpus.Lines;
import opennlp.tools.util.FilterObjectStream;
import opennlp.tools.util.ObjectStream;
import org.jspecify.annotations.Nullable;

/** Reads a sentence from each line, and a document from each run of lines between blank ones. */
public final class SentenceSampleStream extends FilterObjectStream<String, SentenceSample> {
  private final Lines lines;

  public SentenceSampleStream(ObjectStream<String> lines) {
    super(new Lines(lines));
    this.lines = (Lines) samples;
  }

  /** Turns {@code <LF>} and {@code <CR>} into the characters that they stand for. */
  public static String replaceNewLineEscapeTags(String text) {
    return text.replace("<LF>", "\n").replace("<CR>", "\r");
  }

  @Override
  public @Nullable SentenceSample read() throws IOException {
    List<String> sentences = lines.nextBlock(line -> replaceNewLineEscapeTags(line.strip()));
    return sentences.isEmpty()
        ? null
        : new SentenceSample(String.join(" ", sentences) + " ", JoinedText.spans(sentences));
  }
}
