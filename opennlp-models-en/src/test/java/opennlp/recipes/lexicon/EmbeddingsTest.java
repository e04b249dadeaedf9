package opennlp.recipes.lexicon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class EmbeddingsTest {
  @Test
  void theFirstPrincipalAxisIsThatOfTheWidestSpread() {
    List<float[]> points =
        List.of(
            new float[] {1, 0},
            new float[] {4, 4},
            new float[] {-4, -4},
            new float[] {0, 1},
            new float[] {-1, 0},
            new float[] {0, -1});
    float[] far = Vectors.principal(points, 2).get(1);
    assertThat(Math.abs(far[0])).isCloseTo((float) Math.sqrt(32), within(1e-3f));
  }

  @Test
  void vectorsOfOneDirectionShareACluster() {
    List<float[]> points =
        List.of(new float[] {9, 1}, new float[] {1, 0}, new float[] {1, 8}, new float[] {0, 2});
    Clusters clusters = new Clusters(points, 2);
    int[] own = points.stream().mapToInt(point -> clusters.nearest(point, 1)[0]).toArray();
    assertThat(own).containsExactly(own[0], own[0], 1 - own[0], 1 - own[0]);
  }
}
