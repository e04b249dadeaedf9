package opennlp.tools.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import opennlp.engine.corpus.Streams;
import opennlp.tools.chunker.ChunkSample;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.postag.POSSample;
import opennlp.tools.sentdetect.SentenceSample;
import opennlp.tools.tokenize.TokenSample;
import opennlp.tools.util.ObjectStream;

/** Árvores Deitadas, the format of the Portuguese treebank Floresta Sintá(c)tica. */
final class AdFormat implements CorpusFormat {
  private static final CorpusOption HYPHENS =
      CorpusOption.flag(
          "-splitHyphenatedTokens", "Makes a token of a hyphen next to letters. Default: true.");
  private static final CorpusOption EXPAND =
      CorpusOption.flag(
          "-expandME", "Splits multiword expressions, and tags them B- and I-. Default: false.");
  private static final CorpusOption FEATURES =
      CorpusOption.flag("-includeFeatures", "Adds the morphology to each tag. Default: false.");
  private static final CorpusOption TITLES =
      CorpusOption.flag("-includeTitles", "Reads the headlines too. Default: false.");
  private static final CorpusOption START =
      CorpusOption.optional("-start", "N", "The first sentence to read, from 0.");
  private static final CorpusOption END =
      CorpusOption.optional("-end", "N", "The sentence to stop before.");

  private static final String SENTENCE_ENDS = ".?!;:()«»'\"";
  private static final Pattern SPACE_AFTER_QUOTE = Pattern.compile("»\\s++(?=[.,])");

  @Override
  public String name() {
    return "ad";
  }

  @Override
  public void register(Registry registry) {
    registry.add(NameSample.class, AdFormat::names, HYPHENS);
    registry.add(
        TokenSample.class,
        Detokenized.tokens(AdFormat::names, NameSample::getSentence),
        Detokenized.RULES,
        HYPHENS);
    registry.add(POSSample.class, AdFormat::tags, EXPAND, FEATURES);
    registry.add(ChunkSample.class, AdFormat::chunks, START, END);
    registry.add(SentenceSample.class, AdFormat::documents, TITLES);
  }

  private static ObjectStream<AdSentence> trees(CorpusSource source) throws IOException {
    return Streams.filter(AdReader.open(source), sentence -> !sentence.tree().words().isEmpty());
  }

  private static ObjectStream<NameSample> names(CorpusSource source) throws IOException {
    AdNames names = new AdNames(source.flag(HYPHENS, true));
    return Streams.map(trees(source), names::sample);
  }

  private static ObjectStream<POSSample> tags(CorpusSource source) throws IOException {
    boolean expand = source.flag(EXPAND, false);
    boolean features = source.flag(FEATURES, false);
    return Streams.map(trees(source), sentence -> tagged(sentence, expand, features));
  }

  private static POSSample tagged(AdSentence sentence, boolean expand, boolean features) {
    List<String> tokens = new ArrayList<>();
    List<String> tags = new ArrayList<>();
    for (AdNode.Word word : sentence.tree().words()) {
      String tag =
          features && !word.features().isEmpty()
              ? word.tag() + "=" + String.join("=", word.features())
              : word.tag();
      List<String> parts = expand ? AdNames.parts(word.text()) : List.of(word.text());
      String inside = "I-" + tag;
      for (int i = 0; i < parts.size(); i++) {
        tokens.add(parts.get(i));
        tags.add(parts.size() == 1 ? tag : i == 0 ? "B-" + tag : inside);
      }
    }
    return new POSSample(tokens, tags);
  }

  private static ObjectStream<ChunkSample> chunks(CorpusSource source) throws IOException {
    int start = source.number(START, -1, 0);
    int end = source.number(END, -1, -1);
    PrimitiveIterator.OfInt numbers = IntStream.iterate(0, i -> i + 1).iterator();
    return Streams.expand(
        trees(source),
        sentence -> {
          int number = numbers.nextInt();
          boolean wanted = number >= start && (end < 0 || number < end);
          return wanted ? List.of(AdChunks.sample(sentence.tree())) : List.of();
        });
  }

  private static ObjectStream<SentenceSample> documents(CorpusSource source) throws IOException {
    boolean titles = source.flag(TITLES, false);
    return Streams.runs(
        Streams.filter(
            AdReader.open(source),
            sentence -> (titles || !sentence.isTitle()) && hasEnd(sentence.text())),
        AdSentence::document,
        group ->
            Detokenized.document(
                group.stream()
                    .map(sentence -> SPACE_AFTER_QUOTE.matcher(sentence.text()).replaceAll("»"))
                    .toList()));
  }

  private static boolean hasEnd(String text) {
    return !text.isEmpty() && SENTENCE_ENDS.indexOf(text.charAt(text.length() - 1)) >= 0;
  }
}
