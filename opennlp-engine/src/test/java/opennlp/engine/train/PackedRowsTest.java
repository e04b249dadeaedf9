package opennlp.engine.train;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackedRowsTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 4, 5, 12, 13, 30})
  void aLabelWinsExactlyWhenItsPlainSumIsTheOnlyHighest(int labels) {
    Random random = new Random(labels);
    int[][] weights = new int[8][labels];
    PackedRows rows = new PackedRows(weights.length, labels);
    for (int round = 0; round < 3000; round++) {
      int feature = random.nextInt(weights.length - 1);
      int changed = random.nextInt(labels);
      int change = random.nextBoolean() ? 1 : -1;
      weights[feature][changed] += change;
      rows.add(feature, changed, change, weights[feature][changed]);

      int[] event = random.ints(3, 0, weights.length).toArray();
      int[] sums = new int[labels];
      Arrays.setAll(sums, label -> IntStream.of(event).map(f -> weights[f][label]).sum());
      for (int label = 0; label < labels; label++) {
        int own = sums[label];
        assertEquals(
            IntStream.of(sums).filter(sum -> sum >= own).count() == 1,
            rows.wins(label, event, 0, 3));
      }
    }
  }

  @Test
  void noLabelWinsOnceTheScoresMightOverflow() {
    PackedRows rows = new PackedRows(1, 2);
    rows.add(0, 1, 1, 1);

    assertTrue(rows.wins(1, new int[16_383], 0, 16_383));
    assertFalse(rows.wins(0, new int[40_000], 0, 40_000));
    assertFalse(rows.wins(1, new int[40_000], 0, 40_000));
  }
}
