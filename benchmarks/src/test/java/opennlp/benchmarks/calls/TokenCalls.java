package opennlp.benchmarks.calls;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import opennlp.benchmarks.compare.Call;
import opennlp.benchmarks.compare.Result;
import opennlp.benchmarks.corpus.Sentence;
import opennlp.tools.tokenize.DetokenizationDictionary;
import opennlp.tools.tokenize.Detokenizer;
import opennlp.tools.tokenize.DictionaryDetokenizer;
import opennlp.tools.tokenize.SimpleTokenizer;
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
