package opennlp.benchmarks.differential;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import opennlp.benchmarks.calls.ChunkCalls;
import opennlp.benchmarks.calls.LanguageCalls;
import opennlp.benchmarks.calls.LemmaCalls;
import opennlp.benchmarks.calls.NameCalls;
import opennlp.benchmarks.calls.PosCalls;
import opennlp.benchmarks.compare.Call;
import opennlp.benchmarks.compare.Comparison;
import opennlp.benchmarks.corpus.Sentence;
import opennlp.benchmarks.side.Side;
import opennlp.benchmarks.training.Labelled;

/** For each task that ranks its results: the comparison of the best, and that of the ranking. */
final class Suites {
  private Suites() {}

  static void pos(String name, byte[] model, List<Sentence> sentences) throws Exception {
    for (Comparison<Sentence> comparison :
        both("POS, " + name, PosCalls.tag(model), PosCalls.topK(model))) {
      comparison
          .tiesShownBy(PosCalls.rescore(model))
          .beamTiesShownBy(PosCalls.tiedCuts(model))
          .assertSameOn(sentences);
    }
  }

  static void lemmas(String name, byte[] model, List<Sentence> sentences) throws Exception {
    for (Comparison<Sentence> comparison :
        both("lemmas, " + name, LemmaCalls.lemmatize(model), LemmaCalls.topK(model))) {
      comparison
          .tiesShownBy(LemmaCalls.rescore(model))
          .beamTiesShownBy(LemmaCalls.tiedCuts(model))
          .assertSameOn(sentences);
    }
  }

  static void chunks(String name, byte[] model, Side peer, List<Labelled> sentences)
      throws Exception {
    Map<String, Call<Labelled>> calls =
        new TreeMap<>(Map.of("", ChunkCalls.chunk(model), ", ranked", ChunkCalls.topK(model)));
    for (Map.Entry<String, Call<Labelled>> call : calls.entrySet()) {
      Comparison.of("chunks, " + name + call.getKey(), call.getValue())
          .against(peer, call.getValue())
          .tiesShownBy(ChunkCalls.rescore(model))
          .beamTiesShownBy(ChunkCalls.tiedCuts(model))
          .assertSameOn(sentences);
    }
  }

  static void names(String name, byte[] model, Side peer, List<Labelled> sentences)
      throws Exception {
    Comparison.of("names, " + name, NameCalls.find(model))
        .against(peer, NameCalls.find(model))
        .assertSameOn(sentences);
    Comparison.of("names, " + name + ", ranked", NameCalls.topK(model))
        .against(peer, NameCalls.topK(model))
        .tiesShownBy(NameCalls.rescore(model))
        .beamTiesShownBy(NameCalls.tiedCuts(model))
        .assertSameOn(sentences);
  }

  /** Shows a deliberate difference: both sides answer, and not alike. */
  static <I> void assertDiffers(Comparison<I> comparison, List<I> inputs) {
    assertThatThrownBy(() -> comparison.assertSameOn(inputs)).hasMessageContaining("different=");
  }

  static void languages(String name, byte[] model, List<String> texts) throws Exception {
    for (Comparison<String> comparison :
        both("language, " + name, LanguageCalls.best(model), LanguageCalls.rank(model))) {
      comparison.tiesShownBy(LanguageCalls.rescore(model)).assertSameOn(texts);
    }
  }

  private static <I> List<Comparison<I>> both(String name, Call<I> best, Call<I> ranking) {
    return List.of(Comparison.of(name, best), Comparison.of(name + ", ranked", ranking));
  }
}
