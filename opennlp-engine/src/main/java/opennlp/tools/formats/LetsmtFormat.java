package opennlp.tools.formats;

import java.io.IOException;
import java.util.List;
import opennlp.engine.corpus.Streams;
import opennlp.engine.text.Chars;
import opennlp.engine.text.XmlElement;
import opennlp.tools.sentdetect.SentenceSample;
import opennlp.tools.tokenize.Detokenizer;
import opennlp.tools.util.ObjectStream;

/** The XML of LetsMT and OPUS: {@code s} elements, with text or with {@code w} elements. */
final class LetsmtFormat implements CorpusFormat {
  private static final int SENTENCES_PER_SAMPLE = 25;
  private static final CorpusOption RULES =
      CorpusOption.optional(
          Detokenized.RULES.name(), "FILE", "The rules that join tokens. Default: a space each.");

  @Override
  public String name() {
    return "letsmt";
  }

  @Override
  public void register(Registry registry) {
    registry.add(SentenceSample.class, LetsmtFormat::sentences, RULES);
  }

  private static ObjectStream<SentenceSample> sentences(CorpusSource source) throws IOException {
    Detokenizer rules = source.value(RULES) == null ? null : Detokenized.rules(source);
    return Streams.grouped(
        XmlCorpus.read(source, "s", LetsmtFormat::text),
        SENTENCES_PER_SAMPLE,
        group ->
            rules == null
                ? Detokenized.document(group)
                : new SentenceSample(
                    rules, group.stream().map(Chars::split).toArray(String[][]::new)));
  }

  private static List<String> text(XmlElement sentence) {
    List<String> words =
        XmlCorpus.inside(sentence, "w").stream().map(word -> word.allText().strip()).toList();
    String text = (words.isEmpty() ? sentence.allText() : String.join(" ", words)).strip();
    return text.isEmpty() ? List.of() : List.of(text);
  }
}
