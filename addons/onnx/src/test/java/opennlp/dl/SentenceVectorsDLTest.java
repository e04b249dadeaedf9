package opennlp.dl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import opennlp.dl.vectors.SentenceVectorsDL;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SentenceVectorsDLTest {
  @TempDir Path folder;

  private void assertVector(InferenceOptions options, float... expected) throws Exception {
    try (var tool = new SentenceVectorsDL(folder, options)) {
      assertThat(tool.getVectors("x good x x bad x")).containsExactly(expected, within(1e-6f));
    }
  }

  @ParameterizedTest
  @CsvSource({"CLS, 3, 4", "MEAN, 1.5, 1.5", "MAX, 9, 8"})
  void eachPieceCountsOnceInAnyWindows(Pooling pooling, float x, float y) throws Exception {
    Exports.vectors(folder);
    for (int size = 1; size < 8; size++) {
      InferenceOptions options = Exports.windows(size, size / 2);
      options.setPooling(pooling);
      assertVector(options, x, y);
    }
  }

  @Test
  void theFilesOfSentenceTransformersChooseThePooling() throws Exception {
    Path pooling = Files.createDirectory(Exports.vectors(folder).resolve("1_Pooling"));
    InferenceOptions options = new InferenceOptions();
    assertVector(options, 3, 4);
    Files.writeString(folder.resolve("modules.json"), "[{\"type\":\"models.Normalize\"}]");
    assertVector(options, 0.6f, 0.8f);
    Files.writeString(
        pooling.resolve("config.json"),
        "{\"pooling_mode_cls_token\":false,\"pooling_mode_mean_tokens\":true}");
    options.setUnitLength(false);
    assertVector(options, 1.5f, 1.5f);

    Files.writeString(pooling.resolve("config.json"), "{\"pooling_mode_lasttoken\":true}");
    assertThatThrownBy(() -> new SentenceVectorsDL(folder)).hasMessageContaining("[lasttoken]");
    Files.writeString(folder.resolve("modules.json"), "[{\"type\":\"models.Dense\"}]");
    assertThatThrownBy(() -> new SentenceVectorsDL(folder)).hasMessageContaining("models.Dense");
    options.setPooling(Pooling.MAX);
    assertVector(options, 9, 8);
  }
}
