package opennlp.tools.formats;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import opennlp.engine.corpus.JoinedText;
import opennlp.engine.corpus.Streams;
import opennlp.tools.sentdetect.SentenceSample;
import opennlp.tools.tokenize.DetokenizationDictionary;
import opennlp.tools.tokenize.Detokenizer;
import opennlp.tools.tokenize.DictionaryDetokenizer;
import opennlp.tools.tokenize.TokenSample;

/** Makes text, with its tokens and sentences, from a corpus that has only the tokens. */
final class Detokenized {
  static final CorpusOption RULES =
      CorpusOption.required("-detokenizer", "FILE", "The rules that join tokens into text.");

  private static final int SENTENCES_PER_SAMPLE = 30;

  private Detokenized() {}

  /** Registers tokens and sentences for a format whose samples have these words. */
  static <S> void register(
      CorpusFormat.Registry registry,
      CorpusFormat.Opener<S> opener,
      Function<S, String[]> words,
      CorpusOption... own) {
    CorpusOption[] options =
        Stream.concat(Stream.of(RULES), Stream.of(own)).toArray(CorpusOption[]::new);
    registry.add(TokenSample.class, tokens(opener, words), options);
    registry.add(
        SentenceSample.class,
        source -> {
          Detokenizer rules = rules(source);
          return Streams.grouped(
              opener.open(source),
              SENTENCES_PER_SAMPLE,
              group ->
                  new SentenceSample(rules, group.stream().map(words).toArray(String[][]::new)));
        },
        options);
  }

  static <S> CorpusFormat.Opener<TokenSample> tokens(
      CorpusFormat.Opener<S> opener, Function<S, String[]> words) {
    return source -> {
      Detokenizer rules = rules(source);
      return Streams.map(
          opener.open(source), sample -> new TokenSample(rules, words.apply(sample)));
    };
  }

  static Detokenizer rules(CorpusSource source) throws IOException {
    Path file = requireNonNull(source.file(RULES));
    return new DictionaryDetokenizer(new DetokenizationDictionary(file.toFile()));
  }

  /** The sentences with a space between them. */
  static SentenceSample document(List<String> sentences) {
    return new SentenceSample(String.join(" ", sentences), JoinedText.spans(sentences));
  }
}
