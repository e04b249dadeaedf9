package opennlp.benchmarks.calls;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import opennlp.benchmarks.compare.Call;
import opennlp.benchmarks.compare.Claim;
import opennlp.benchmarks.compare.Result;
import opennlp.benchmarks.corpus.Sentence;
import opennlp.tools.lemmatizer.DictionaryLemmatizer;
import opennlp.tools.lemmatizer.LemmatizerME;
import opennlp.tools.lemmatizer.LemmatizerModel;
import opennlp.tools.util.Sequence;

/** Lemmatizing. */
public final class LemmaCalls {
  private LemmaCalls() {}

  /** Pairs of edit script and lemma, and their probabilities. */
  public static Call<Sentence> lemmatize(byte[] model) {
    return () -> lemmatize(lemmatizer(model));
  }

  /** Lemmas and their probabilities, by a new lemmatizer for each sentence. */
  public static Call<Sentence> lemmatizeAfresh(byte[] model) {
    return () -> {
      LemmatizerModel loaded = new LemmatizerModel(Answers.stream(model));
      return sentence -> {
        LemmatizerME lemmatizer = new LemmatizerME(loaded);
        return Result.only(
            List.of(lemmatizer.lemmatize(sentence.words(), sentence.tags())), lemmatizer.probs());
      };
    };
  }

  /** The best sequences of such pairs. */
  public static Call<Sentence> topK(byte[] model) {
    return () -> {
      LemmatizerME lemmatizer = lemmatizer(model);
      return sentence ->
          Arrays.stream(lemmatizer.topKSequences(sentence.words(), sentence.tags()))
              .map(
                  found ->
                      Result.ranked(pairs(sentence, found), found.getScore(), found.getProbs()))
              .toList();
    };
  }

  /** The lemmas and probabilities of given edit scripts. */
  public static Call<Claim<Sentence>> rescore(byte[] model) {
    return () -> {
      LemmatizerModel loaded = new LemmatizerModel(Answers.stream(model));
      return claim -> {
        Sentence sentence = claim.input();
        Search<String> search = search(loaded, claim.input());
        List<Result> answers = new ArrayList<>();
        for (Result result : claim.results()) {
          Sequence found =
              search.along(result.labels().stream().map(pair -> ((List<?>) pair).get(0)).toList());
          answers.add(
              Claim.answer(result, pairs(sentence, found), found.getScore(), found.getProbs()));
        }
        return answers;
      };
    };
  }

  /** The scripts from words to gold lemmas, and what they make of the words and of the tags. */
  public static Call<Sentence> encodeAndDecode() {
    return () ->
        sentence -> {
          String[] scripts = LemmatizerME.encodeLemmas(sentence.words(), sentence.lemmas());
          List<String> labels = new ArrayList<>(List.of(scripts));
          labels.addAll(List.of(LemmatizerME.decodeLemmas(sentence.words(), scripts)));
          labels.addAll(List.of(LemmatizerME.decodeLemmas(sentence.tags(), scripts)));
          return Result.only(labels);
        };
  }

  /** The first lemma of each word, then all of them. */
  public static Call<Sentence> lookUp(String dictionary) {
    return () -> {
      var lemmatizer = new DictionaryLemmatizer(Answers.stream(dictionary.getBytes(UTF_8)));
      return sentence -> {
        List<Object> labels = new ArrayList<>();
        labels.addAll(List.of(lemmatizer.lemmatize(sentence.words(), sentence.tags())));
        labels.addAll(lemmatizer.lemmatize(List.of(sentence.words()), List.of(sentence.tags())));
        return Result.only(labels);
      };
    };
  }

  /** Where the beam is cut between equal hypotheses. */
  public static Call<Sentence> tiedCuts(byte[] model) {
    return Search.tiedCuts(
        () -> {
          LemmatizerModel loaded = new LemmatizerModel(Answers.stream(model));
          return sentence -> search(loaded, sentence);
        });
  }

  private static Search<String> search(LemmatizerModel model, Sentence sentence) {
    return new Search<>(
        model,
        model.getArtifact("lemmatizer.model"),
        model.getLemmatizerSequenceModel(),
        model.getFactory().getContextGenerator(),
        model.getFactory().getSequenceValidator(),
        sentence.words().clone(),
        new Object[] {sentence.tags()});
  }

  private static LemmatizerME lemmatizer(byte[] model) throws IOException {
    return new LemmatizerME(new LemmatizerModel(Answers.stream(model)));
  }

  private static Call.Opened<Sentence> lemmatize(LemmatizerME lemmatizer) {
    return sentence -> {
      String[] lemmas = lemmatizer.lemmatize(sentence.words(), sentence.tags());
      double[] probabilities = lemmatizer.probs();
      return Result.only(
          pairs(lemmatizer.predictSES(sentence.words(), sentence.tags()), lemmas), probabilities);
    };
  }

  private static List<List<String>> pairs(Sentence sentence, Sequence sequence) {
    String[] scripts = sequence.getOutcomes().toArray(String[]::new);
    return pairs(scripts, LemmatizerME.decodeLemmas(sentence.words(), scripts));
  }

  private static List<List<String>> pairs(String[] scripts, String[] lemmas) {
    return IntStream.range(0, lemmas.length).mapToObj(i -> List.of(scripts[i], lemmas[i])).toList();
  }
}
