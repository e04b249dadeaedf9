package opennlp.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import opennlp.engine.corpus.JoinedText;
import opennlp.engine.corpus.TaggedSpans;
import opennlp.testing.Corpora;
import opennlp.testing.Texts;
import opennlp.tools.chunker.ChunkSample;
import opennlp.tools.chunker.ChunkSampleStream;
import opennlp.tools.doccat.DocumentSample;
import opennlp.tools.doccat.DocumentSampleStream;
import opennlp.tools.langdetect.Language;
import opennlp.tools.langdetect.LanguageDetectorSampleStream;
import opennlp.tools.langdetect.LanguageSample;
import opennlp.tools.lemmatizer.LemmaSample;
import opennlp.tools.lemmatizer.LemmaSampleStream;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.namefind.NameSampleDataStream;
import opennlp.tools.postag.POSSample;
import opennlp.tools.postag.WordTagSampleStream;
import opennlp.tools.sentdetect.SentenceSample;
import opennlp.tools.sentdetect.SentenceSampleStream;
import opennlp.tools.tokenize.TokenSample;
import opennlp.tools.tokenize.TokenSampleStream;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.Span;
import org.junit.jupiter.api.Test;

/** Seeded samples come back from their native format, and any text is read or refused. */
class SampleRoundTripTest {
  private static final String[] PIECES = {
    "a", "Zo", "é", "😀", "東", "_", "#", "<", ">", "-", ".", "\"", "O", "="
  };
  private static final List<Function<ObjectStream<String>, ObjectStream<?>>> READERS =
      List.of(
          SentenceSampleStream::new,
          TokenSampleStream::new,
          WordTagSampleStream::new,
          LemmaSampleStream::new,
          NameSampleDataStream::new,
          ChunkSampleStream::new,
          DocumentSampleStream::new,
          LanguageDetectorSampleStream::new);

  private final Random random = new Random(3);

  private String[] pick(int count, String... choices) {
    return random.ints(count, 0, choices.length).mapToObj(i -> choices[i]).toArray(String[]::new);
  }

  private String[] words(int count) {
    return Stream.generate(() -> String.join("", pick(1 + random.nextInt(3), PIECES)))
        .limit(count)
        .toArray(String[]::new);
  }

  /** Writes samples of 1 to 6 tokens as Unix and Windows do, and reads each file twice. */
  private <S> void roundTrip(
      Function<String[], S> maker, Function<ObjectStream<String>, ObjectStream<S>> reader)
      throws IOException {
    List<S> samples =
        Stream.generate(() -> maker.apply(words(1 + random.nextInt(6)))).limit(300).toList();
    String text = samples.stream().map(sample -> sample + "\n").collect(Collectors.joining());
    for (String saved : List.of(text, "\uFEFF" + text.replace("\n", "\r\n"))) {
      ObjectStream<S> stream = reader.apply(Corpora.lines(saved));
      assertThat(Corpora.all(stream)).isEqualTo(samples);
      assertThat(stream.read()).isNull();
      stream.reset();
      assertThat(Corpora.all(stream)).isEqualTo(samples);
    }
  }

  @Test
  void sentences() throws IOException {
    roundTrip(
        words -> {
          List<String> sentences =
              Stream.of(words).map(word -> word + pick(1, "", " x", "\nx", "\r\nx")[0]).toList();
          return new SentenceSample(String.join(" ", sentences) + " ", JoinedText.spans(sentences));
        },
        SentenceSampleStream::new);
  }

  @Test
  void tokens() throws IOException {
    roundTrip(
        words -> {
          StringBuilder text = new StringBuilder();
          Span[] spans = new Span[words.length];
          for (int i = 0; i < words.length; i++) {
            int start = text.append(i > 0 && random.nextBoolean() ? " " : "").length();
            spans[i] = new Span(start, text.append(words[i]).length());
          }
          return new TokenSample(text.toString(), spans);
        },
        TokenSampleStream::new);
  }

  @Test
  void tagsLemmasAndChunks() throws IOException {
    roundTrip(
        words -> new POSSample(words, pick(words.length, "NN", "PRP$", "#")),
        WordTagSampleStream::new);
    roundTrip(
        words -> new LemmaSample(words, words(words.length), words(words.length)),
        LemmaSampleStream::new);
    roundTrip(
        words ->
            new ChunkSample(words, words(words.length), pick(words.length, "B-NP", "I-NP", "O")),
        ChunkSampleStream::new);
  }

  @Test
  void names() throws IOException {
    roundTrip(
        words ->
            new NameSample(
                words,
                TaggedSpans.of(pick(words.length, "B-a", "I-a", "I-é.b", "O")),
                random.nextBoolean()),
        NameSampleDataStream::new);
  }

  @Test
  void documents() throws IOException {
    roundTrip(words -> new DocumentSample("c" + words(1)[0], words), DocumentSampleStream::new);
    roundTrip(
        words -> new LanguageSample(new Language("l" + words(1)[0]), String.join("\t ", words)),
        LanguageDetectorSampleStream::new);
  }

  @Test
  void anyTextIsReadOrRefusedWithItsLine() throws IOException {
    int refused = 0;
    for (String text :
        Texts.random(
            400,
            12,
            "a",
            "_",
            " ",
            " ",
            "\t",
            "\n",
            "\u00A0",
            "\uFEFF",
            "<START:a>",
            "<START>",
            "<END>",
            "<SPLIT>",
            "<LF>")) {
      for (Function<ObjectStream<String>, ObjectStream<?>> reader : READERS) {
        try {
          Corpora.printed(reader.apply(Corpora.lines(text)));
        } catch (InvalidFormatException e) {
          assertThat(e.getMessage()).containsPattern("^input:[1-9]\\d*: ");
          refused++;
        }
      }
    }
    assertThat(refused).isPositive();
  }
}
