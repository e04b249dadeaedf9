package opennlp.recipes;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import opennlp.tools.formats.conllu.ConlluSentence;
import opennlp.tools.formats.conllu.ConlluTagset;
import opennlp.tools.formats.conllu.ConlluWordLine;
import opennlp.tools.lemmatizer.LemmaSample;
import opennlp.tools.lemmatizer.LemmatizerME;
import opennlp.tools.lemmatizer.LemmatizerModel;
import opennlp.tools.lemmatizer.RichLemmatizerFactory;
import opennlp.tools.util.ObjectStreamUtils;
import opennlp.tools.util.TrainingParameters;

/** Lemmas from words and UPOS tags, from EWT, GUM and a list of irregular forms. */
final class LemmaRecipe implements Recipe {
  /** A word counts this often at most, since unknown words behave like the rare ones. */
  private static final int MOST_REPEATS = 4;

  private static final String NAME = "PROPN";

  private record Word(String form, String tag) {}

  @Override
  public String name() {
    return "lemmas";
  }

  @Override
  public LemmatizerModel train(Corpora corpora) throws IOException {
    List<LemmaSample> samples = new ArrayList<>();
    counts(corpora)
        .forEach(
            (word, lemmas) -> {
              Map.Entry<String, Integer> commonest =
                  Collections.max(lemmas.entrySet(), Map.Entry.comparingByValue());
              // The corpora take the s off "Hills". Learning that from rare names would give
              // "Athen".
              boolean rareName = word.tag().equals(NAME) && commonest.getValue() < MOST_REPEATS;
              String lemma = rareName ? word.form() : commonest.getKey();
              LemmaSample sample =
                  new LemmaSample(List.of(word.form()), List.of(word.tag()), List.of(lemma));
              samples.addAll(
                  Collections.nCopies(Math.min(MOST_REPEATS, commonest.getValue()), sample));
            });
    return LemmatizerME.train(
        LANGUAGE,
        ObjectStreamUtils.createObjectStream(samples),
        new TrainingParameters(Map.of("Algorithm", "CRF", "Iterations", 6, "Dropout", 0.1)),
        new RichLemmatizerFactory(samples));
  }

  /**
   * Leaves out what would spoil other words: corrected typos, and names expanded or in lower case.
   */
  private static boolean isWorthLearning(ConlluWordLine line) {
    String lemma = line.getLemma();
    if (line.getPosTag(ConlluTagset.U).equals(NAME)) {
      return line.getForm().startsWith(lemma) && !lemma.equals(lemma.toLowerCase(Locale.ROOT));
    }
    return !lemma.equals("_")
        && !(line.getFeats().contains("Typo=Yes") && line.getForm().length() > 2);
  }

  /** How often each word has each lemma. */
  private static Map<Word, Map<String, Integer>> counts(Corpora corpora) throws IOException {
    Map<Word, Map<String, Integer>> counts = new LinkedHashMap<>();
    for (ConlluSentence sentence : Corpora.readAll(corpora.treebanks())) {
      for (ConlluWordLine line : sentence.getWordLines()) {
        if (isWorthLearning(line)) {
          counts
              .computeIfAbsent(
                  new Word(line.getForm(), line.getPosTag(ConlluTagset.U)), word -> new TreeMap<>())
              .merge(line.getLemma(), 1, Integer::sum);
        }
      }
    }
    for (Map.Entry<String, String> list :
        new TreeMap<>(Map.of("NOUN", "irregular-nouns.txt", "VERB", "irregular-verbs.txt"))
            .entrySet()) {
      for (String entry : WordLists.entries(list.getValue())) {
        String[] forms = entry.split(",", -1);
        for (String form : forms) {
          counts.putIfAbsent(new Word(form, list.getKey()), Map.of(forms[0], MOST_REPEATS));
        }
      }
    }
    return counts;
  }
}
