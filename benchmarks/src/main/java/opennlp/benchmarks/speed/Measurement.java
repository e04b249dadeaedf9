package opennlp.benchmarks.speed;

import java.io.IOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import opennlp.benchmarks.corpus.Corpora;
import opennlp.benchmarks.corpus.Document;
import opennlp.benchmarks.corpus.Sentence;
import opennlp.benchmarks.side.Side;
import opennlp.benchmarks.workload.Workload;
import opennlp.benchmarks.workload.Workload.Tool;

/** Takes one figure for one workload on one side, in a JVM that does nothing else. */
public final class Measurement {

  private static final double MEGABYTE = 1 << 20;
  private static final int MIN_PASSES = 3;
  private static final int MAX_WARM_UP_ROUNDS = 8;
  private static final double IDLE_SHARE = 0.1;
  private static final int STEADY_ROUNDS = 4;
  private static final int MAX_FILLING_ROUNDS = 60;

  private final Workload workload;
  private final Side side;
  private final List<Path> models;

  private Measurement(Workload workload, Side side) throws IOException {
    this.workload = workload;
    this.side = side;
    this.models = workload.models();
  }

  /** Takes a {@link Figure}, a {@link Side}, a workload's name, the corpora folder and seconds. */
  public static void main(String[] args) throws Exception {
    // Opens every jar now. The peer's search for a logger would, and be charged for our class path.
    Collections.list(ClassLoader.getSystemResources("META-INF/MANIFEST.MF")).clear();
    Measurement measurement = new Measurement(Workload.named(args[2]), Side.valueOf(args[1]));
    Corpora corpora = new Corpora(Path.of(args[3]));
    Reading reading =
        switch (Figure.valueOf(args[0])) {
          case SPEED ->
              measurement.speed(measurement.workload.text(corpora), Double.parseDouble(args[4]));
          case LOAD -> measurement.load();
          case HEAP -> measurement.heap(corpora.conllu(Workload.CORPUS));
        };
    System.out.println(reading.format());
  }

  /** Returns milliseconds until the first answer, so that work put off until then counts too. */
  private Reading load() throws Exception {
    String[] words = {"Dogs", "bark", "."};
    String[] tags = {"NOUN", "VERB", "PUNCT"};
    Sentence sentence = new Sentence("Dogs bark.", words, tags, words);
    Document document = new Document(sentence.text(), List.of(sentence));
    long start = System.nanoTime();
    long checksum = workload.load(side, models).analyse(document);
    return new Reading((System.nanoTime() - start) / 1e6, checksum);
  }

  /** Returns the median words a second of whole passes, each by a newly loaded model. */
  private Reading speed(List<Document> corpus, double seconds) throws Exception {
    List<Document> text = Document.firstSentences(corpus, workload.sentenceLimit());
    int words = text.stream().mapToInt(Document::wordCount).sum();
    warmUp(text, seconds);
    List<Reading> passes = new ArrayList<>();
    long end = deadline(seconds);
    double timed = 0;
    // Loading can take most of the time, hence the least number of passes.
    while (System.nanoTime() < end || (passes.size() < MIN_PASSES && timed < 2 * seconds)) {
      Reading pass = pass(text, Double.POSITIVE_INFINITY);
      passes.add(pass);
      timed += pass.value();
    }
    return new Reading(words / Reading.median(passes), passes.get(0).checksum());
  }

  /** Runs rounds of passes until the JIT compiler has been all but idle through a whole round. */
  private void warmUp(List<Document> text, double seconds) throws Exception {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    for (int round = 0; round < MAX_WARM_UP_ROUNDS; round++) {
      long compiledMillis = compiler.getTotalCompilationTime();
      long start = System.nanoTime();
      long end = deadline(seconds);
      do {
        pass(text, seconds);
      } while (System.nanoTime() < end);
      double millis = (System.nanoTime() - start) / 1e6;
      if (compiler.getTotalCompilationTime() - compiledMillis < IDLE_SHARE * millis) {
        return;
      }
    }
  }

  /** Returns the seconds that a new tool needs for a new copy of the text, or gives up. */
  private Reading pass(List<Document> text, double maxSeconds) throws Exception {
    Tool tool = workload.load(side, models);
    List<Document> fresh = text.stream().map(Document::fresh).toList();
    // The garbage of loading is not the pass's to collect.
    System.gc();
    long checksum = 0;
    long start = System.nanoTime();
    for (Document document : fresh) {
      checksum = 31 * checksum + tool.analyse(document);
      if (System.nanoTime() - start > maxSeconds * 1e9) {
        break;
      }
    }
    return new Reading((System.nanoTime() - start) / 1e9, checksum);
  }

  /** Returns the megabytes that the tool retains. The peer has no cache of words to fill. */
  private Reading heap(List<Document> corpus) throws Exception {
    long before = retainedBytes();
    Tool tool = workload.load(side, models);
    try {
      long checksum = tool.analyse(corpus.get(0).fresh());
      double after = side == Side.OURS ? peakWhileFilling(tool, corpus) : (double) retainedBytes();
      return new Reading((after - before) / MEGABYTE, checksum);
    } finally {
      Reference.reachabilityFence(tool);
      Reference.reachabilityFence(corpus);
    }
  }

  /** Feeds rounds of new words until the retained bytes stop rising; infinite if they never do. */
  private static double peakWhileFilling(Tool tool, List<Document> corpus) throws Exception {
    NewWords newWords = new NewWords();
    double peak = 0;
    int steady = 0;
    for (int round = 0; round < MAX_FILLING_ROUNDS; round++) {
      for (Document document : corpus) {
        tool.analyse(newWords.rewrite(document));
      }
      double retained = (double) retainedBytes();
      steady = retained > peak + MEGABYTE / 10 ? 0 : steady + 1;
      peak = Math.max(peak, retained);
      if (steady == STEADY_ROUNDS) {
        return peak;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private static long retainedBytes() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  private static long deadline(double seconds) {
    return System.nanoTime() + (long) (seconds * 1e9);
  }
}
