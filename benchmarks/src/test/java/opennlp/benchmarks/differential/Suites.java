package opennlp.benchmarks.differential;

import java.util.List;
import opennlp.benchmarks.calls.LanguageCalls;
import opennlp.benchmarks.calls.LemmaCalls;
import opennlp.benchmarks.calls.PosCalls;
import opennlp.benchmarks.compare.Call;
import opennlp.benchmarks.compare.Comparison;
import opennlp.benchmarks.corpus.Sentence;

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
