package opennlp.benchmarks.workload;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import opennlp.benchmarks.corpus.Corpora;
import opennlp.benchmarks.corpus.Document;
import opennlp.benchmarks.side.Side;
import opennlp.benchmarks.training.Dataset;

/** One row of the benchmark. To add one, implement this and list it in {@link #all}. */
public interface Workload {

  /** The text that most rows are timed on. */
  String CORPUS = "gum/dep/train-open.conllu.gz";

  /** A loaded tool. */
  @FunctionalInterface
  interface Tool {
    /** Analyses a document and returns a checksum of the result, so that no work is dead code. */
    long analyse(Document document) throws Exception;
  }

  /** Returns every workload, in the order of the report. */
  static List<Workload> all() {
    return List.of(
        new Sentences(),
        new Tokens(),
        new PosTags(),
        new Lemmas(),
        new Languages(false),
        new Languages(true),
        new Trained("names", Dataset.CONLL2003),
        new Trained("chunks", Dataset.CONLL2000),
        new Trained("categories", Dataset.BANKING77),
        new Trees(),
        new LuceneAnalyzer(),
        new Aggregate(true),
        new Aggregate(false),
        new DefaultPipeline());
  }

  /** Returns the name of every workload. */
  static List<String> names() {
    return all().stream().map(Workload::name).toList();
  }

  /** Returns the workload of that name. */
  static Workload named(String name) {
    int index = names().indexOf(name);
    if (index < 0) {
      throw new IllegalArgumentException(
          "There is no component " + name + ". Use any of " + names() + ".");
    }
    return all().get(index);
  }

  /** Reads a file whole, so that neither side's load time depends on how it buffers. */
  static InputStream open(Path model) throws IOException {
    return new ByteArrayInputStream(Files.readAllBytes(model));
  }

  /** Returns the name on the command line and in the report. */
  String name();

  /** Returns the model files that {@link #load} takes. */
  List<Path> models() throws IOException;

  /** Reads the models anew and makes a tool that has seen no text. */
  Tool load(Side side, List<Path> models) throws Exception;

  /** Makes the model files, if they do not come with the build. */
  default void prepare(Corpora corpora) throws IOException {}

  /** Returns the text to time. */
  default List<Document> text(Corpora corpora) throws IOException {
    return corpora.conllu(CORPUS);
  }

  /** Returns the release to compare with. */
  default Side peer() {
    return Side.PEER;
  }

  /** Tells whether both sides have the same models, and so must give the same checksum. */
  default boolean sameAnswers() {
    return true;
  }

  /** Returns how many sentences of the corpus are timed, on both sides. */
  default int sentenceLimit() {
    return Integer.MAX_VALUE;
  }
}
