package opennlp.tools.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import opennlp.engine.corpus.Streams;
import opennlp.engine.text.Chars;
import opennlp.engine.text.XmlElement;
import opennlp.tools.sentdetect.SentenceSample;
import opennlp.tools.tokenize.TokenSample;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.Span;

/** The Irish Sentence Bank, whose {@code original} elements mark words but not punctuation. */
final class IrishSentenceBankFormat implements CorpusFormat {
  @Override
  public String name() {
    return "irishsentencebank";
  }

  @Override
  public void register(Registry registry) {
    registry.add(TokenSample.class, IrishSentenceBankFormat::tokens);
    registry.add(
        SentenceSample.class,
        source ->
            Streams.grouped(
                Streams.map(tokens(source), sample -> sample.getText().strip()),
                Integer.MAX_VALUE,
                Detokenized::document));
  }

  private static ObjectStream<TokenSample> tokens(CorpusSource source) throws IOException {
    return XmlCorpus.read(source, "original", IrishSentenceBankFormat::sample);
  }

  private static List<TokenSample> sample(XmlElement original) {
    StringBuilder text = new StringBuilder();
    List<Span> tokens = new ArrayList<>();
    for (String piece : original.pieces()) {
      int from = text.length();
      int start = Chars.skipWhitespace(text.append(piece), from, text.length());
      if (start < text.length()) {
        tokens.add(new Span(start, Chars.trimmedEnd(text, start, text.length())));
      }
    }
    return tokens.isEmpty()
        ? List.of()
        : List.of(new TokenSample(text.toString(), tokens.toArray(new Span[0])));
  }
}
