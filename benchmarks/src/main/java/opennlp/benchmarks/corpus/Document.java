package opennlp.benchmarks.corpus;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;

/** Running text and the sentences in it. */
public record Document(String text, List<Sentence> sentences) {

  /** Returns the document whose text is these sentences with a space between them. */
  public static Document of(List<Sentence> sentences) {
    return new Document(sentences.stream().map(Sentence::text).collect(joining(" ")), sentences);
  }

  /** Returns the documents that hold the first {@code limit} sentences, the last one cut short. */
  public static List<Document> firstSentences(List<Document> documents, int limit) {
    List<Document> kept = new ArrayList<>();
    int left = limit;
    for (Document document : documents) {
      if (left <= 0) {
        break;
      }
      List<Sentence> sentences = document.sentences();
      kept.add(sentences.size() <= left ? document : of(sentences.subList(0, left)));
      left -= sentences.size();
    }
    return kept;
  }

  /** Returns the number of gold words. */
  public int wordCount() {
    return sentences.stream().mapToInt(sentence -> sentence.words().length).sum();
  }

  /** Returns a copy made of new strings, none of which knows its hash code yet. */
  public Document fresh() {
    return new Document(Sentence.fresh(text), sentences.stream().map(Sentence::fresh).toList());
  }
}
