package opennlp.benchmarks.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import opennlp.benchmarks.calls.CategoryCalls;
import opennlp.benchmarks.calls.ChunkCalls;
import opennlp.benchmarks.calls.LemmaCalls;
import opennlp.benchmarks.calls.NameCalls;
import opennlp.benchmarks.calls.NameSetup;
import opennlp.benchmarks.calls.PosCalls;
import opennlp.benchmarks.calls.SentenceCalls;
import opennlp.benchmarks.calls.TokenCalls;
import opennlp.benchmarks.calls.TrainingCalls;
import opennlp.benchmarks.compare.Call;
import opennlp.benchmarks.compare.Comparison;
import opennlp.benchmarks.corpus.Sentence;
import opennlp.benchmarks.side.Side;
import org.junit.jupiter.params.provider.Arguments;

/** The trainable components, each with its training and the comparison of a model's answers. */
enum Task {
  SENTENCES,
  TOKENS,
  LANGUAGES,
  CATEGORIES,
  TAGS,
  LEMMAS,
  CHUNKS,
  NAMES,
  BILOU_NAMES;

  private static final List<String> FOR_EVENTS =
      List.of("MAXENT", "MAXENT_QN", "PERCEPTRON", "NAIVEBAYES");

  /** Each task with each algorithm that can train it. */
  static Stream<Arguments> withAlgorithms() {
    return Stream.concat(
        withEventAlgorithms(values()),
        EnumSet.range(TAGS, BILOU_NAMES).stream()
            .map(task -> Arguments.of(task, "PERCEPTRON_SEQUENCE")));
  }

  /** The tasks that no official model covers, with the algorithms that the peer has for them. */
  static Stream<Arguments> withoutOfficialModels() {
    return Stream.concat(
        withEventAlgorithms(CATEGORIES, CHUNKS, NAMES, BILOU_NAMES),
        Stream.of(Arguments.of(NAMES, "PERCEPTRON_SEQUENCE")));
  }

  private static Stream<Arguments> withEventAlgorithms(Task... tasks) {
    return Stream.of(tasks)
        .flatMap(task -> FOR_EVENTS.stream().map(algorithm -> Arguments.of(task, algorithm)));
  }

  byte[] train(Side side, String parameters, Material data) throws Exception {
    return switch (this) {
      case SENTENCES -> TrainingCalls.sentences("eng", parameters).by(side, data.sentences());
      case TOKENS -> TrainingCalls.tokens(parameters).by(side, data.sentences());
      case LANGUAGES -> TrainingCalls.languages(parameters).by(side, data.languages());
      case CATEGORIES -> TrainingCalls.categories(parameters, 2).by(side, data.categories());
      case TAGS -> TrainingCalls.pos(parameters).by(side, data.sentences());
      case LEMMAS -> TrainingCalls.lemmas(parameters).by(side, data.sentences());
      case CHUNKS -> TrainingCalls.chunks(parameters).by(side, data.chunks());
      case NAMES -> TrainingCalls.names(parameters, NameSetup.BIO).by(side, data.names());
      case BILOU_NAMES -> TrainingCalls.names(parameters, NameSetup.BILOU).by(side, data.names());
    };
  }

  /** Compares the answers of a model. The name says who trained it. */
  void compare(String trainer, String algorithm, byte[] model, Material input) throws Exception {
    String name = algorithm + " by " + trainer;
    List<String> texts = input.sentences().stream().map(Sentence::text).toList();
    if (algorithm.equals("MAXENT_QN") && compareTo(TAGS) >= 0) {
      compareFirstEvaluations(this + ", " + name, model, input);
      return;
    }
    switch (this) {
      case SENTENCES ->
          Comparison.of("sentences, " + name, SentenceCalls.detect(model))
              .assertSameOn(
                  IntStream.range(1, texts.size())
                      .mapToObj(i -> texts.get(i - 1) + " " + texts.get(i))
                      .toList());
      case TOKENS ->
          Comparison.of("tokens, " + name, TokenCalls.tokenize(model))
              .correcting(TokenDefects::corrected)
              .assertSameOn(withoutTiedCuts(model, texts));
      case LANGUAGES ->
          Suites.languages(
              name,
              model,
              Inputs.forLanguages(input.languages().stream().map(line -> line.split("\t", 2)[1])));
      case CATEGORIES ->
          Comparison.of("categories, " + name, CategoryCalls.categorize(model))
              .assertSameOn(input.categories());
      case TAGS -> Suites.pos(name, model, input.sentences());
      case LEMMAS -> Suites.lemmas(name, model, input.sentences());
      case CHUNKS -> Suites.chunks(name, model, Side.PEER, input.chunks());
      case NAMES, BILOU_NAMES ->
          Suites.names(this == NAMES ? name : "BILOU, " + name, model, Side.PEER, input.names());
    }
  }

  /** Where a perceptron's weights cancel, the peer's rounding decides whether it cuts. */
  private static List<String> withoutTiedCuts(byte[] model, List<String> texts) throws Exception {
    Call.Opened<String> ties = TokenCalls.ties(model).on(Side.PEER);
    List<String> clear = new ArrayList<>();
    for (String text : texts) {
      if (ties.apply(text).get(0).labels().isEmpty()) {
        clear.add(text);
      }
    }
    assertThat(clear).hasSizeGreaterThan(texts.size() / 2);
    return clear;
  }

  // In the peer's beam search, each evaluation of a quasi-Newton model but the first starts from
  // stale sums.
  private void compareFirstEvaluations(String name, byte[] model, Material input) throws Exception {
    if (this == TAGS || this == LEMMAS) {
      Comparison.of(
              name, this == TAGS ? PosCalls.tagAfresh(model) : LemmaCalls.lemmatizeAfresh(model))
          .assertSameOn(Inputs.singleWords(input.sentences()));
    } else if (this == CHUNKS) {
      Comparison.of(name, ChunkCalls.chunk(model)).assertSameOn(Inputs.eachWord(input.chunks()));
    } else {
      Comparison.of(name, NameCalls.findAfresh(model)).assertSameOn(Inputs.eachWord(input.names()));
    }
  }
}
