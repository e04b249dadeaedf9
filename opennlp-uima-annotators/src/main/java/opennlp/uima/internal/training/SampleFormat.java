package opennlp.uima.internal.training;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import opennlp.tools.chunker.ChunkSample;
import opennlp.tools.chunker.ChunkSampleStream;
import opennlp.tools.coref.CorefSample;
import opennlp.tools.coref.CorefSentence;
import opennlp.tools.coref.Mention;
import opennlp.tools.doccat.DocumentSample;
import opennlp.tools.doccat.DocumentSampleStream;
import opennlp.tools.formats.conllu.ConlluCorefSampleStream;
import opennlp.tools.formats.conllu.ConlluStream;
import opennlp.tools.langdetect.Language;
import opennlp.tools.langdetect.LanguageDetectorSampleStream;
import opennlp.tools.langdetect.LanguageSample;
import opennlp.tools.lemmatizer.LemmaSample;
import opennlp.tools.lemmatizer.LemmaSampleStream;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.namefind.NameSampleDataStream;
import opennlp.tools.parser.Parse;
import opennlp.tools.parser.ParseSampleStream;
import opennlp.tools.postag.POSSample;
import opennlp.tools.postag.WordTagSampleStream;
import opennlp.tools.sentdetect.SentenceSample;
import opennlp.tools.sentdetect.SentenceSampleStream;
import opennlp.tools.tokenize.TokenSample;
import opennlp.tools.tokenize.TokenSampleStream;
import opennlp.tools.util.InputStreamFactory;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.PlainTextByLineStream;
import opennlp.tools.util.Span;
import opennlp.uima.internal.TreeLayer;
import org.jspecify.annotations.Nullable;

/**
 * How the samples of a task are kept in memory, and how they stand in a file of the command line.
 *
 * @param print gives a sample's lines, without the last line end
 */
public record SampleFormat<S>(
    BiConsumer<S, Tape> pack,
    Function<Tape.Cursor, S> unpack,
    Opener<S> opener,
    Function<S, String> print) {
  public static final SampleFormat<SentenceSample> SENTENCES =
      new SampleFormat<>(
          (sample, out) -> out.text(sample.getDocument()).spans(sample.getSentences()),
          in -> new SentenceSample(in.text(), in.spans()),
          lines(SentenceSampleStream::new),
          SentenceSample::toString);

  public static final SampleFormat<TokenSample> TOKENS =
      new SampleFormat<>(
          (sample, out) -> out.text(sample.getText()).spans(sample.getTokenSpans()),
          in -> new TokenSample(in.text(), in.spans()),
          lines(TokenSampleStream::new),
          SampleFormat::oneLine);

  public static final SampleFormat<POSSample> TAGS =
      new SampleFormat<>(
          (sample, out) -> out.words(sample.getSentence()).words(sample.getTags()),
          in -> new POSSample(in.words(), in.words()),
          lines(WordTagSampleStream::new),
          SampleFormat::oneLine);

  public static final SampleFormat<LemmaSample> LEMMAS =
      new SampleFormat<>(
          (sample, out) ->
              out.words(sample.getTokens()).words(sample.getTags()).words(sample.getLemmas()),
          in -> new LemmaSample(in.words(), in.words(), in.words()),
          lines(LemmaSampleStream::new),
          LemmaSample::toString);

  public static final SampleFormat<ChunkSample> CHUNKS =
      new SampleFormat<>(
          (sample, out) ->
              out.words(sample.getSentence()).words(sample.getTags()).words(sample.getPreds()),
          in -> new ChunkSample(in.words(), in.words(), in.words()),
          lines(ChunkSampleStream::new),
          ChunkSample::toString);

  public static final SampleFormat<NameSample> NAMES =
      new SampleFormat<>(
          (sample, out) ->
              out.words(sample.getSentence())
                  .spans(sample.getNames())
                  .number(sample.isClearAdaptiveDataSet() ? 1 : 0),
          in -> new NameSample(in.words(), in.spans(), in.number() == 1),
          lines(NameSampleDataStream::new),
          NameSample::toString);

  public static final SampleFormat<Parse> TREES =
      new SampleFormat<>(
          (tree, out) -> packSentence(CorefSentence.of(tree), out),
          in -> treeOf(unpackSentence(in)),
          lines(ParseSampleStream::new),
          Parse::toStringPennTreebank);

  public static final SampleFormat<CorefSample> CHAINS =
      new SampleFormat<>(
          (sample, out) ->
              out.each(sample.sentences(), sentence -> packSentence(sentence, out))
                  .each(sample.chains(), chain -> packChain(chain, out)),
          in -> new CorefSample(in.each(() -> unpackSentence(in)), in.each(() -> unpackChain(in))),
          (file, encoding) -> new ConlluCorefSampleStream(new ConlluStream(file, encoding)),
          CorefSample::toString);

  public static final SampleFormat<DocumentSample> CATEGORIES =
      new SampleFormat<>(
          (sample, out) -> out.word(sample.getCategory()).words(sample.getText()),
          in -> new DocumentSample(in.word(), in.words()),
          lines(DocumentSampleStream::new),
          SampleFormat::oneLine);

  public static final SampleFormat<LanguageSample> LANGUAGES =
      new SampleFormat<>(
          (sample, out) -> out.word(sample.getLanguage().getLang()).text(sample.getContext()),
          in -> new LanguageSample(new Language(in.word()), in.text()),
          lines(LanguageDetectorSampleStream::new),
          SampleFormat::oneLine);

  /** Opens a file of samples. With a null encoding, it is detected. */
  public interface Opener<S> {
    ObjectStream<S> open(InputStreamFactory file, @Nullable Charset encoding) throws IOException;
  }

  private static <S> Opener<S> lines(Function<ObjectStream<String>, ObjectStream<S>> parser) {
    return (file, encoding) -> parser.apply(new PlainTextByLineStream(file, encoding));
  }

  private static String oneLine(Object sample) {
    return sample.toString().replace('\r', ' ').replace('\n', ' ');
  }

  private static void packSentence(CorefSentence sentence, Tape out) {
    out.each(sentence.tokens(), out::word).each(sentence.tags(), out::word);
    for (List<Span> layer : List.of(sentence.tree(), sentence.chunks(), sentence.names())) {
      out.spans(layer.toArray(new Span[0]));
    }
    out.word(sentence.speaker());
  }

  private static CorefSentence unpackSentence(Tape.Cursor in) {
    return new CorefSentence(in.words(), in.words())
        .withTree(in.spans())
        .withChunks(in.spans())
        .withNames(in.spans())
        .withSpeaker(in.wordOrNull());
  }

  private static Parse treeOf(CorefSentence sentence) {
    Span[] tags = new Span[sentence.tags().size()];
    Arrays.setAll(tags, i -> new Span(i, i + 1, sentence.tags().get(i)));
    return requireNonNull(
        new TreeLayer.Tree(List.of(tags), sentence.tree())
            .toParse(sentence.tokens().toArray(new String[0])));
  }

  private static void packChain(List<Mention> chain, Tape out) {
    out.each(chain, each -> out.number(each.sentence()).number(each.start()).number(each.end()));
  }

  private static List<Mention> unpackChain(Tape.Cursor in) {
    return in.each(() -> new Mention(in.number(), in.number(), in.number()));
  }
}
