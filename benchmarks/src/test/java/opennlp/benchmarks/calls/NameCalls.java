package opennlp.benchmarks.calls;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import opennlp.benchmarks.compare.Call;
import opennlp.benchmarks.compare.Claim;
import opennlp.benchmarks.compare.Result;
import opennlp.benchmarks.training.Labelled;
import opennlp.tools.namefind.DictionaryNameFinder;
import opennlp.tools.namefind.NameFinderME;
import opennlp.tools.namefind.RegexNameFinder;
import opennlp.tools.namefind.RegexNameFinderFactory;
import opennlp.tools.namefind.RegexNameFinderFactory.DEFAULT_REGEX_NAME_FINDER;
import opennlp.tools.namefind.TokenNameFinder;
import opennlp.tools.namefind.TokenNameFinderModel;
import opennlp.tools.util.Span;

/** Name finding. The peer caches by the identity of the word array, so each call gets a copy. */
public final class NameCalls {
  private NameCalls() {}

  /** Names, then their probabilities and the tokens'. Earlier sentences of a document count. */
  public static Call<Labelled> find(byte[] model) {
    return find(model, false);
  }

  /** The same, perhaps with each token's tag as additional context. */
  public static Call<Labelled> find(byte[] model, boolean tagsAsContext) {
    return () -> {
      NameFinderME finder = new NameFinderME(load(model));
      return sentence -> {
        if (sentence.startsDocument()) {
          finder.clearAdaptiveData();
        }
        String[] words = sentence.words().clone();
        return answer(
            finder, tagsAsContext ? finder.find(words, context(sentence)) : finder.find(words));
      };
    };
  }

  /** The same by a new finder for each sentence. */
  public static Call<Labelled> findAfresh(byte[] model) {
    return () -> {
      TokenNameFinderModel loaded = load(model);
      return sentence -> {
        NameFinderME finder = new NameFinderME(loaded);
        return answer(finder, finder.find(sentence.words().clone()));
      };
    };
  }

  /** The best sequences of outcomes, for a sentence that starts a document. */
  public static Call<Labelled> topK(byte[] model) {
    return Search.best(searches(model), 5);
  }

  /** The probabilities of given outcomes. */
  public static Call<Claim<Labelled>> rescore(byte[] model) {
    return Search.rescore(searches(model));
  }

  /** Where the beam is cut between equal hypotheses. */
  public static Call<Labelled> tiedCuts(byte[] model) {
    return Search.tiedCuts(searches(model));
  }

  /** The entries of a dictionary in XML. */
  public static Call<Labelled> lookUp(String dictionary) {
    return () -> {
      TokenNameFinder finder = new DictionaryNameFinder(Answers.dictionary(dictionary), "listed");
      return sentence -> Answers.typed(finder.find(sentence.words()));
    };
  }

  /** The matches of a pattern for each type: among the tokens, then in their text. */
  public static Call<Labelled> match(Map<String, String> patterns) {
    return () -> {
      Map<String, Pattern[]> compiled = new TreeMap<>();
      patterns.forEach((type, text) -> compiled.put(type, new Pattern[] {Pattern.compile(text)}));
      return match(new RegexNameFinder(compiled));
    };
  }

  /** The same for all ready patterns. */
  public static Call<Labelled> matchReady() {
    return () ->
        match(
            RegexNameFinderFactory.getDefaultRegexNameFinders(DEFAULT_REGEX_NAME_FINDER.values()));
  }

  static String[][] context(Labelled sentence) {
    return Stream.of(sentence.tags()).map(tag -> new String[] {tag}).toArray(String[][]::new);
  }

  private static Call.Opened<Labelled> match(RegexNameFinder finder) {
    return sentence -> {
      Span[] amongTokens = finder.find(sentence.words());
      return Stream.of(
              amongTokens,
              NameFinderME.dropOverlappingSpans(amongTokens),
              finder.find(String.join(" ", sentence.words())))
          .flatMap(spans -> Answers.typed(spans).stream())
          .toList();
    };
  }

  private static List<Result> answer(NameFinderME finder, Span[] names) {
    DoubleStream onSpans = Stream.of(names).mapToDouble(Span::getProb);
    return Answers.typed(
        names, DoubleStream.concat(onSpans, Arrays.stream(finder.probs())).toArray());
  }

  private static Search.Source<Labelled> searches(byte[] model) {
    return () -> {
      TokenNameFinderModel loaded = load(model);
      return sentence ->
          new Search<>(
              loaded,
              loaded.getArtifact("nameFinder.model"),
              loaded.getNameFinderSequenceModel(),
              loaded.getFactory().createContextGenerator(),
              loaded.getFactory().createSequenceCodec().createSequenceValidator(),
              sentence.words().clone(),
              new String[0][]);
    };
  }

  private static TokenNameFinderModel load(byte[] model) throws IOException {
    return new TokenNameFinderModel(Answers.stream(model));
  }
}
