package opennlp.recipes;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import opennlp.tools.dictionary.Dictionary;
import opennlp.tools.formats.conllu.ConlluSentence;
import opennlp.tools.formats.conllu.ConlluTagset;
import opennlp.tools.formats.conllu.ConlluWordLine;
import opennlp.tools.sentdetect.RichSentenceDetectorFactory;
import opennlp.tools.sentdetect.SentenceDetectorME;
import opennlp.tools.sentdetect.SentenceModel;
import opennlp.tools.sentdetect.SentenceSample;
import opennlp.tools.util.ObjectStreamUtils;
import opennlp.tools.util.Span;
import opennlp.tools.util.StringList;
import opennlp.tools.util.TrainingParameters;

/** Sentences, from the paragraphs of EWT and GUM. */
final class SentenceRecipe implements Recipe {
  private static final int LEAST_OPENINGS = 4;

  @Override
  public String name() {
    return "sentences";
  }

  @Override
  public SentenceModel train(Corpora corpora) throws IOException {
    List<ConlluSentence> sentences = Corpora.readAll(corpora.treebanks());
    List<SentenceSample> samples = new ArrayList<>();
    Corpora.paragraphs(sentences).forEach(paragraph -> samples.add(sample(paragraph)));
    return SentenceDetectorME.train(
        LANGUAGE,
        ObjectStreamUtils.createObjectStream(samples),
        new RichSentenceDetectorFactory(
            LANGUAGE,
            WordLists.abbreviations(WordLists.LEADING),
            WordLists.abbreviations(WordLists.CLOSING),
            openers(sentences)),
        new TrainingParameters(Map.of("Algorithm", "CRF")));
  }

  /** The sentences of a paragraph, joined by spaces. */
  static SentenceSample sample(List<ConlluSentence> paragraph) {
    StringBuilder text = new StringBuilder();
    List<Span> spans = new ArrayList<>();
    for (ConlluSentence sentence : paragraph) {
      int start = text.append(spans.isEmpty() ? "" : " ").length();
      spans.add(new Span(start, text.append(sentence.getTextComment()).length()));
    }
    return new SentenceSample(text, spans.toArray(new Span[0]));
  }

  /** The capitalised words that often start a sentence, and are hardly ever names. */
  private static Dictionary openers(List<ConlluSentence> sentences) {
    Map<String, Integer> openings = new TreeMap<>();
    for (ConlluSentence sentence : sentences) {
      List<ConlluWordLine> words = sentence.getWordLines();
      for (int i = 0; i < words.size(); i++) {
        boolean name = words.get(i).getPosTag(ConlluTagset.U).equals("PROPN");
        openings.merge(words.get(i).getForm(), name ? -1 : i == 0 ? 1 : 0, Integer::sum);
      }
    }
    Dictionary openers = new Dictionary(true);
    openings.forEach(
        (word, count) -> {
          if (count >= LEAST_OPENINGS && word.matches("\\p{Lu}\\p{Ll}*")) {
            openers.put(new StringList(word));
          }
        });
    return openers;
  }
}
