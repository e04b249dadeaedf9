package opennlp.benchmarks.differential;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import opennlp.benchmarks.corpus.Corpora;
import opennlp.benchmarks.corpus.Sentence;
import opennlp.benchmarks.training.Dataset;
import opennlp.benchmarks.training.Labelled;

/** The corpora of the checks. */
final class RealText {
  static final String EWT = "ewt/en_ewt-ud-test.conllu.gz";

  private RealText() {}

  static Corpora corpora() {
    String folder = System.getProperty("corpora", "");
    if (folder.isBlank()) {
      throw new IllegalStateException(
          "Name the folder of corpora with -Dcorpora=DIR. See docs/testing.md.");
    }
    // Maven runs tests in the module's folder, but the user's path starts from where Maven was run.
    return new Corpora(Path.of(System.getProperty("corpora.base", "")).resolve(folder));
  }

  static List<Sentence> sentences(String file) throws IOException {
    return corpora().conllu(file).stream()
        .flatMap(document -> document.sentences().stream())
        .toList();
  }

  /**
   * The test sets of EWT, language identification, CoNLL-2000, CoNLL-2003 and one of categories.
   */
  static Material testSets(Dataset names, Dataset categories) throws IOException {
    Corpora corpora = corpora();
    return new Material(
        sentences(EWT),
        corpora.lines("langid/test.tsv.gz"),
        Dataset.CONLL2000.test(corpora),
        names.test(corpora),
        categories.test(corpora));
  }

  /** The words of the Dutch CoNLL-2002 test set. */
  static List<Labelled> dutch() throws IOException {
    String text = String.join("\n", corpora().lines("conll2002/ned.testb.gz", ISO_8859_1));
    return Stream.of(text.split("\n\n"))
        .map(block -> block.lines().map(line -> line.split(" ")[0]).toArray(String[]::new))
        .map(words -> new Labelled(words, words, words, List.of(words).contains("-DOCSTART-")))
        .toList();
  }
}
