package opennlp.benchmarks.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import opennlp.benchmarks.corpus.Document;
import opennlp.tools.util.Span;

/** A sample of any task: words, perhaps their tags, and a label for each or for the whole. */
@SuppressWarnings("ArrayRecordComponent")
public record Labelled(String[] words, String[] tags, String[] labels, boolean startsDocument) {
  /**
   * Reads CoNLL columns: word, tag, and the label last. Without document marks each sentence is
   * one.
   */
  static List<Labelled> ofColumns(List<String> lines) {
    boolean marked = lines.stream().anyMatch(line -> line.startsWith("-DOCSTART-"));
    List<Labelled> samples = new ArrayList<>();
    List<String[]> rows = new ArrayList<>();
    boolean starts = true;
    for (String line : Stream.concat(lines.stream(), Stream.of("")).toList()) {
      if (line.startsWith("-DOCSTART-")) {
        starts = true;
      } else if (!line.isEmpty()) {
        rows.add(line.split(" ", -1));
      } else if (!rows.isEmpty()) {
        samples.add(
            new Labelled(
                column(rows, 0), column(rows, 1), column(rows, rows.get(0).length - 1), starts));
        rows.clear();
        starts = !marked;
      }
    }
    return samples;
  }

  /** Reads lines of a category, a tab and a text. */
  static List<Labelled> ofCategories(List<String> lines) {
    return lines.stream()
        .map(line -> line.strip().split("\\s+", -1))
        .map(
            fields ->
                new Labelled(
                    Arrays.copyOfRange(fields, 1, fields.length),
                    new String[0],
                    new String[] {fields[0]},
                    true))
        .toList();
  }

  /** Takes the tags of sentences as their labels. */
  public static List<Labelled> ofTags(List<Document> documents) {
    return documents.stream()
        .flatMap(document -> document.sentences().stream())
        .map(sentence -> new Labelled(sentence.words(), sentence.tags(), sentence.tags(), true))
        .toList();
  }

  private static String[] column(List<String[]> rows, int index) {
    return rows.stream().map(row -> row[index]).toArray(String[]::new);
  }

  /** The spans of IOB1 or IOB2 labels. */
  public Span[] spans() {
    List<Span> spans = new ArrayList<>();
    for (int start = 0, end = 1; start < labels.length; start = end++) {
      if (!labels[start].equals("O")) {
        String type = labels[start].substring(2);
        while (end < labels.length && labels[end].equals("I-" + type)) {
          end++;
        }
        spans.add(new Span(start, end, type));
      }
    }
    return spans.toArray(new Span[0]);
  }
}
