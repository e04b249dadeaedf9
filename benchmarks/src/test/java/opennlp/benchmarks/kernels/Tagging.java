package opennlp.benchmarks.kernels;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import opennlp.benchmarks.corpus.Corpora;
import opennlp.benchmarks.corpus.Document;
import opennlp.benchmarks.corpus.Sentence;
import opennlp.benchmarks.side.BuildFolder;
import opennlp.benchmarks.workload.Workload;
import opennlp.engine.hash.Memo;
import opennlp.engine.hash.TextHash;
import opennlp.engine.linear.RowSum;
import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSTagFormat;
import opennlp.tools.postag.POSTaggerME;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * The time per word of the official English tagger with every word cached, beside its limit: to
 * look each word up and add one row for each of the five places of its window.
 */
@OperationsPerInvocation(Tagging.WORDS)
public class Tagging extends Kernel {
  static final int WORDS = 76_760;
  private static final int WINDOW = 5;

  private static final class Word extends Memo.Entry {
    final float[][] rows = new float[WINDOW][];

    Word(long key) {
      super(key);
    }
  }

  private final Memo<Word> known = new Memo<>(1 << 16);
  private String[][] sentences;
  private POSTaggerME tagger;
  private double[] bias;
  private RowSum sum;

  @Setup
  public void load() throws IOException {
    sentences =
        new Corpora(Path.of(System.getProperty("corpora", "")))
            .conllu(Workload.CORPUS).stream()
                .map(Document::sentences)
                .flatMap(document -> document.stream().map(Sentence::words))
                .toArray(String[][]::new);
    if (Arrays.stream(sentences).mapToInt(words -> words.length).sum() != WORDS) {
      throw new IOException(Workload.CORPUS + " must have " + WORDS + " words.");
    }
    tagger = new POSTaggerME(new POSModel(BuildFolder.model("en", "pos")), POSTagFormat.CUSTOM);
    bias = new double[tagger.getAllPosTags().length];
    sum = new RowSum(bias.length);
  }

  @Benchmark
  public void tag(Blackhole results) {
    for (String[] words : sentences) {
      results.consume(tagger.tag(words));
    }
  }

  @Benchmark
  public void limit(Blackhole results) {
    for (String[] sentence : sentences) {
      Word[] words = new Word[sentence.length];
      for (int i = 0; i < words.length; i++) {
        words[i] = lookUp(TextHash.key(sentence[i]));
      }
      for (int i = 0; i < words.length; i++) {
        sum.reset(bias);
        int first = i - WINDOW / 2;
        for (int at = Math.max(0, first); at < Math.min(words.length, first + WINDOW); at++) {
          sum.add(words[at].rows[at - first]);
        }
        results.consume(sum.total()[0]);
      }
    }
  }

  private Word lookUp(long key) {
    Word word = known.get(key);
    if (word == null) {
      word = new Word(key);
      Random random = new Random(key);
      Arrays.setAll(word.rows, place -> Rows.randomRow(random, bias.length));
      known.put(word);
    }
    return word;
  }
}
