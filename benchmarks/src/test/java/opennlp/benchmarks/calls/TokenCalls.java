package opennlp.benchmarks.calls;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import opennlp.benchmarks.compare.Call;
import opennlp.benchmarks.compare.Result;
import opennlp.benchmarks.corpus.Sentence;
import opennlp.tools.tokenize.DetokenizationDictionary;
import opennlp.tools.tokenize.Detokenizer;
import opennlp.tools.tokenize.DictionaryDetokenizer;
import opennlp.tools.tokenize.SimpleTokenizer;
import opennlp.tools.tokenize.TokenContextGenerator;
import opennlp.tools.tokenize.TokenizerME;
import opennlp.tools.tokenize.TokenizerModel;
import opennlp.tools.tokenize.WhitespaceTokenizer;

/** Tokenizing and detokenizing. */
public final class TokenCalls {
  private TokenCalls() {}

  /** Spans and their probabilities. */
  public static Call<String> tokenize(byte[] model) {
    return () -> tokenize(new TokenizerME(new TokenizerModel(Answers.stream(model))));
  }

  /** The same with abbreviations given to the constructor. */
  public static Call<String> tokenize(byte[] model, String abbreviations) {
    return () ->
        tokenize(
            new TokenizerME(
                new TokenizerModel(Answers.stream(model)), Answers.dictionary(abbreviations)));
  }

  /** The same with line breaks as tokens. */
  public static Call<String> tokenizeKeepingNewLines(byte[] model) {
    return () -> {
      TokenizerME tokenizer = new TokenizerME(new TokenizerModel(Answers.stream(model)));
      return text -> {
        tokenizer.setKeepNewLines(true);
        List<Result> answer = tokenize(tokenizer).apply(text);
        // The peer has passed the setting on to the shared whitespace tokenizer; this resets it.
        tokenizer.setKeepNewLines(false);
        tokenizer.tokenizePos("");
        return answer;
      };
    };
  }

  /** As labels, the chunks with an offset at which a cut is exactly as likely as none. */
  public static Call<String> ties(byte[] model) {
    return () -> {
      TokenizerModel loaded = new TokenizerModel(Answers.stream(model));
      TokenContextGenerator features = loaded.getFactory().getContextGenerator();
      Pattern leftWhole = loaded.getFactory().getAlphaNumericPattern();
      Predicate<String> tied =
          chunk ->
              IntStream.range(1, chunk.length())
                  .mapToObj(i -> loaded.getMaxentModel().eval(features.getContext(chunk, i)))
                  .anyMatch(p -> Math.abs(p[0] - p[1]) < 1e-12);
      return text ->
          Result.only(
              Stream.of(WhitespaceTokenizer.INSTANCE.tokenize(text))
                  .filter(
                      chunk ->
                          !loaded.useAlphaNumericOptimization()
                              || !leftWhole.matcher(chunk).matches())
                  .filter(tied)
                  .toList());
    };
  }

  /** The tokenizer by character class. */
  public static Call<String> simple() {
    return () -> text -> Answers.spans(SimpleTokenizer.INSTANCE.tokenizePos(text));
  }

  /** The tokenizer by whitespace. */
  public static Call<String> whitespace() {
    return () -> text -> Answers.spans(WhitespaceTokenizer.INSTANCE.tokenizePos(text));
  }

  /** The operations, and the text with and without a split marker. */
  public static Call<Sentence> detokenize(String dictionary) {
    return () -> {
      Detokenizer detokenizer =
          new DictionaryDetokenizer(
              new DetokenizationDictionary(Answers.stream(dictionary.getBytes(UTF_8))));
      return sentence -> {
        List<String> labels = new ArrayList<>();
        for (Detokenizer.DetokenizationOperation step : detokenizer.detokenize(sentence.words())) {
          labels.add(step.name());
        }
        labels.add(detokenizer.detokenize(sentence.words(), null));
        labels.add(detokenizer.detokenize(sentence.words(), "<SPLIT>"));
        return Result.only(labels);
      };
    };
  }

  private static Call.Opened<String> tokenize(TokenizerME tokenizer) {
    return text -> Answers.spans(tokenizer.tokenizePos(text), tokenizer.probs());
  }
}
