package opennlp.benchmarks.calls;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import opennlp.benchmarks.compare.Call;
import opennlp.benchmarks.compare.Result;
import opennlp.tools.languagemodel.NGramLanguageModel;
import opennlp.tools.ngram.NGramModel;
import opennlp.tools.util.StringList;

/** The n-gram language model. Scores go among the labels, so that they must agree to the bit. */
public final class NgramCalls {
  private NgramCalls() {}

  /** Counts the sentences, and keeps the n-grams that were seen often enough. */
  public static Call<List<String>> trained(List<List<String>> sentences, int order, int cutoff) {
    return () -> answers(train(sentences, order, cutoff));
  }

  /** Reads a model's XML. */
  public static Call<List<String>> loaded(String xml, int order) {
    return () -> answers(new NGramLanguageModel(Answers.stream(xml.getBytes(UTF_8)), order));
  }

  /** Trains, saves, and passes the XML to the consumer. The answer lists the n-grams and counts. */
  public static Call<Consumer<String>> saved(List<List<String>> sentences, int order) {
    return () ->
        consumer -> {
          NGramModel model = train(sentences, order, 1);
          ByteArrayOutputStream xml = new ByteArrayOutputStream();
          model.serialize(xml);
          consumer.accept(xml.toString(UTF_8));
          return listing(model);
        };
  }

  /** The n-grams and counts of a model's XML, in order. */
  public static Call<String> read() {
    return () -> xml -> listing(new NGramModel(Answers.stream(xml.getBytes(UTF_8))));
  }

  /** The runs of characters in a text, with their counts. */
  public static Call<String> characters() {
    return () ->
        text -> {
          NGramModel model = new NGramModel();
          model.add(text, 1, 3);
          return listing(model);
        };
  }

  private static NGramLanguageModel train(List<List<String>> sentences, int order, int cutoff) {
    NGramLanguageModel model = new NGramLanguageModel(order);
    for (List<String> sentence : sentences) {
      model.add(sentence.toArray(new String[0]));
    }
    model.cutoff(cutoff, Integer.MAX_VALUE);
    return model;
  }

  private static Call.Opened<List<String>> answers(NGramLanguageModel model) {
    return input -> {
      String[] tokens = input.toArray(new String[0]);
      return Result.only(
          List.of(model.calculateProbability(tokens), List.of(model.predictNextTokens(tokens))));
    };
  }

  private static List<Result> listing(NGramModel model) {
    List<String> counts = new ArrayList<>();
    for (StringList ngram : model) {
      counts.add(ngram + "=" + model.getCount(ngram));
    }
    return Result.only(counts);
  }
}
