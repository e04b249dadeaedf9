package opennlp.benchmarks.corpus;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Turns CoNLL-U into documents: a space between sentences, a blank line between paragraphs. */
final class Conllu {
  private static final String TEXT = "# text = ";
  private static final int COLUMNS = 10;
  private static final int UPOS = 3;
  static final int XPOS = 4;

  private final List<Document> documents = new ArrayList<>();
  private final StringBuilder documentText = new StringBuilder();
  private final List<Sentence> sentences = new ArrayList<>();
  private final List<String[]> rows = new ArrayList<>();
  private String sentenceText = "";
  private String separator = "";

  private final int tagColumn;

  private Conllu(int tagColumn) {
    this.tagColumn = tagColumn;
  }

  static List<Document> parse(String source, List<String> lines) throws IOException {
    return parse(source, lines, UPOS);
  }

  static List<Document> parse(String source, List<String> lines, int tagColumn) throws IOException {
    Conllu reader = new Conllu(tagColumn);
    for (int i = 0; i < lines.size(); i++) {
      if (!reader.accept(lines.get(i))) {
        throw new IOException(
            source
                + ":"
                + (i + 1)
                + ": expected a CoNLL-U word line of ten tab-separated columns, after a"
                + " \"# text\" comment. Use the file as its treebank publishes it.");
      }
    }
    reader.endSentence();
    reader.endDocument();
    if (reader.documents.isEmpty()) {
      throw new IOException(
          source + " holds no sentence. Use the file as its treebank publishes it.");
    }
    return reader.documents;
  }

  private boolean accept(String line) {
    if (line.isEmpty()) {
      endSentence();
    } else if (line.startsWith("# newdoc")) {
      endDocument();
    } else if (line.equals("# newpar") || line.startsWith("# newpar ")) {
      separator = "\n\n";
    } else if (line.startsWith(TEXT)) {
      sentenceText = line.substring(TEXT.length());
    } else if (!line.startsWith("#")) {
      String[] row = line.split("\t", -1);
      if (row.length != COLUMNS || sentenceText.isEmpty()) {
        return false;
      }
      // Multiword ranges (3-4) and empty nodes (3.1) are not words.
      if (!row[0].contains("-") && !row[0].contains(".")) {
        rows.add(row);
      }
    }
    return true;
  }

  private void endSentence() {
    if (!rows.isEmpty()) {
      documentText.append(sentences.isEmpty() ? "" : separator).append(sentenceText);
      sentences.add(new Sentence(sentenceText, column(1), column(tagColumn), column(2)));
      rows.clear();
      sentenceText = "";
      separator = " ";
    }
  }

  private void endDocument() {
    if (!sentences.isEmpty()) {
      documents.add(new Document(documentText.toString(), List.copyOf(sentences)));
      documentText.setLength(0);
      sentences.clear();
    }
  }

  private String[] column(int index) {
    return rows.stream().map(row -> row[index]).toArray(String[]::new);
  }
}
