package opennlp.dl.vectors;

import java.util.Arrays;
import opennlp.dl.Pooling;
import opennlp.dl.internal.PoolingSettings;
import opennlp.dl.internal.Scores;
import opennlp.dl.internal.Window;

/** Gathers the vector of one text from its windows. */
final class Pool {
  private final PoolingSettings settings;
  private final int pieces;
  private final double[] gathered;
  private int rows;

  Pool(PoolingSettings settings, int pieces, int width) {
    this.settings = settings;
    this.pieces = pieces;
    gathered = new double[width];
  }

  /** Each piece counts once, and so do the [CLS] before the text and the [SEP] after it. */
  void add(Window window, Scores scores) {
    if (settings.pooling() == Pooling.CLS || !scores.perPiece()) {
      add(scores.row(0));
      return;
    }
    int from = window.start() == 0 ? -1 : window.ownStart();
    int to = window.end() == pieces ? pieces + 1 : window.ownEnd();
    for (int piece = from; piece < to; piece++) {
      add(scores.row(window.position(piece)));
    }
  }

  private void add(double[] row) {
    boolean largest = settings.pooling() == Pooling.MAX && rows > 0;
    Arrays.setAll(gathered, i -> largest ? Math.max(gathered[i], row[i]) : gathered[i] + row[i]);
    rows++;
  }

  float[] vector() {
    double divisor = settings.pooling() == Pooling.MAX ? 1 : rows;
    double length = Math.sqrt(Arrays.stream(gathered).map(value -> value * value).sum());
    if (settings.unitLength() && length > 0) {
      divisor = length;
    }
    float[] vector = new float[gathered.length];
    for (int i = 0; i < vector.length; i++) {
      vector[i] = (float) (gathered[i] / divisor);
    }
    return vector;
  }
}
