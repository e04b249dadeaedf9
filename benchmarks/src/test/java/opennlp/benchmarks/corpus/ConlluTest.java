package opennlp.benchmarks.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConlluTest {
  @Test
  void readsDocumentsParagraphsAndSyntacticWords() throws IOException {
    List<Document> documents =
        Conllu.parse(
            "x",
            List.of(
                "# newdoc id = 1",
                "# text = Don't",
                row("1-2", "Don't"),
                row("1", "Do"),
                row("2", "n't"),
                row("2.1", "go"),
                "",
                "# text = A",
                row("1", "A"),
                "",
                "# newpar",
                "# text = B",
                row("1", "B"),
                "",
                "# newdoc",
                "# text = C",
                row("1", "C")));

    assertThat(documents).extracting(Document::text).containsExactly("Don't A\n\nB", "C");
    assertThat(documents).extracting(Document::wordCount).containsExactly(4, 1);
    assertThat(Document.firstSentences(documents, 2))
        .extracting(Document::text)
        .containsExactly("Don't A");
  }

  @Test
  void faultyLineIsNamed() {
    assertThatThrownBy(() -> Conllu.parse("x.conllu", List.of("# text = A", "1 A")))
        .hasMessageStartingWith("x.conllu:2: expected");
  }

  private static String row(String id, String word) {
    return id + "\t" + word + "\t_".repeat(8);
  }
}
