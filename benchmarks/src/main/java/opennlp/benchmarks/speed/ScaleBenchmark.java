package opennlp.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import opennlp.benchmarks.corpus.Corpora;
import opennlp.benchmarks.corpus.Document;
import opennlp.benchmarks.workload.Workload;
import opennlp.uima.internal.Layer;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.CAS;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind {@code benchmarks/run scale}. docs/performance.md gives the method. */
@Command(
    name = "benchmarks/run scale",
    description = "Times each annotator on one document and on one ten times as long.")
final class ScaleBenchmark implements Callable<Integer> {
  private static final int FACTOR = 10;

  @Parameters(index = "0", paramLabel = "CORPORA", description = "The folder of corpora.")
  private Path corpora = Path.of("");

  @Parameters(
      index = "1..*",
      paramLabel = "LAYER",
      description = "Any of ${COMPLETION-CANDIDATES}, in order. Default: those of Annotate.")
  private List<Layer> layers = new ArrayList<>();

  @Option(
      names = "--characters",
      paramLabel = "N",
      description = "The length of the shorter document. Default: 1000000.")
  private int characters = 1_000_000;

  @Option(names = "--help", usageHelp = true, description = "Show this text.")
  boolean help;

  @Override
  public Integer call() throws IOException, UIMAException {
    if (characters < 1 || characters > Integer.MAX_VALUE / FACTOR) {
      throw new IllegalArgumentException("--characters must be from 1 to 200,000,000.");
    }
    if (layers.isEmpty()) {
      layers = Layer.defaults("en");
    }
    String corpus =
        new Corpora(corpora)
            .conllu(Workload.CORPUS).stream()
                .map(Document::text)
                .collect(Collectors.joining("\n\n", "", "\n\n"));
    String text = corpus.repeat(characters / corpus.length() + 1).substring(0, characters);
    List<AnalysisEngine> engines = new ArrayList<>();
    for (Layer layer : layers) {
      engines.add(UIMAFramework.produceAnalysisEngine(Layer.aggregate(List.of(layer), "en")));
    }

    // The first pass warms the JIT and the caches, which would otherwise favour the longer text.
    seconds(engines, text);
    double[] shorter = seconds(engines, text);
    double[] longer = seconds(engines, text.repeat(FACTOR));

    System.out.printf(
        Locale.ROOT,
        "| Layer | Seconds, %,d characters | Seconds, %,d | Ratio |%n|---|--:|--:|--:|%n",
        characters,
        characters * FACTOR);
    for (int i = 0; i < layers.size(); i++) {
      print(layers.get(i).toString(), shorter[i], longer[i]);
    }
    print("all", Arrays.stream(shorter).sum(), Arrays.stream(longer).sum());
    return 0;
  }

  private static double[] seconds(List<AnalysisEngine> engines, String text) throws UIMAException {
    CAS cas = engines.get(0).newCAS();
    cas.setDocumentText(text);
    double[] seconds = new double[engines.size()];
    for (int i = 0; i < seconds.length; i++) {
      long start = System.nanoTime();
      engines.get(i).process(cas);
      seconds[i] = (System.nanoTime() - start) / 1e9;
    }
    return seconds;
  }

  private static void print(String layer, double shorter, double longer) {
    System.out.printf(
        Locale.ROOT, "| %s | %.2f | %.2f | %.1f |%n", layer, shorter, longer, longer / shorter);
  }
}
