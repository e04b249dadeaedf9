package opennlp.recipes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import opennlp.tools.tokenize.TokenizerME;
import opennlp.tools.tokenize.TokenizerModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RetrainTest {
  private static final String SENTENCE =
      """
      # text = We don't.
      1\tWe\twe\tPRON\t_\t_\t_\t_\t_\t_
      2-3\tdon't\t_\t_\t_\t_\t_\t_\t_\t_
      2\tdo\tdo\tAUX\t_\t_\t_\t_\t_\t_
      3\tn't\tnot\tPART\t_\t_\t_\t_\t_\t_
      4\t.\t.\tPUNCT\t_\t_\t_\t_\t_\t_

      """;

  @TempDir Path corpora;
  @TempDir Path models;

  @Test
  void trainsTheNamedModelAloneAndTheSameEachTime() throws IOException {
    for (String name : List.of("ewt/en_ewt-ud-train.conllu.gz", "gum/dep/train-open.conllu.gz")) {
      Files.createDirectories(corpora.resolve(name).getParent());
      Files.writeString(corpora.resolve(name), SENTENCE.repeat(10));
    }
    Path file = models.resolve("tokens.bin");
    retrain("tokens");
    byte[] first = Files.readAllBytes(file);
    Files.delete(file);
    retrain("tokens");
    assertThat(file).hasBinaryContent(first);
    assertThat(models.toFile().list()).containsExactly("tokens.bin");
    assertThat(new TokenizerME(new TokenizerModel(file)).tokenize("don't."))
        .containsExactly("do", "n't", ".");
  }

  @Test
  void namesAnUnknownModelAndAMissingCorpus() {
    assertThatThrownBy(() -> retrain("token")).hasMessageContaining("no model token. Choose from");
    assertThatThrownBy(() -> retrain("tokens"))
        .hasMessageContaining("en_ewt-ud-train.conllu.gz: no such file");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"conll2003/eng.train.gz", "gum/dep/train-nc.conllu.gz", "ewt-nner/train.conll.gz"})
  void refusesCorporaThatMayNotTrainAShippedModel(String path) {
    assertThatThrownBy(() -> new Corpora(corpora, models).file(path))
        .hasMessageContaining("licence");
  }

  private void retrain(String name) throws IOException {
    Retrain.run(List.of(models.toString(), corpora.toString(), name));
  }
}
