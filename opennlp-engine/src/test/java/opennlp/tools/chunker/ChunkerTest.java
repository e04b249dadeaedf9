package opennlp.tools.chunker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import opennlp.testing.Texts;
import opennlp.testing.TinyModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChunkerTest {
  private static final String[] TOKENS = Texts.words("He saw it");
  private static final String[] TAGS = Texts.words("PRP VBD PRP");

  private static ChunkerME chunker(TinyModel model) throws IOException {
    return new ChunkerME(new ChunkerModel(model.stream()));
  }

  private static TinyModel model() {
    return new TinyModel("ChunkerME", "chunker.model", "O", "B-NP", "I-NP");
  }

  @Test
  void writesTheFeaturesThatModelsAreTrainedWith() {
    assertThat(
            new ChunkerFactory()
                .getContextGenerator()
                .getContext(2, TOKENS, TAGS, Texts.words("B-NP B-VP")))
        .hasSize(41)
        .doesNotHaveDuplicates()
        .contains(
            "w_2=He",
            "w_1=saww0=it",
            "w0=itw1=eos",
            "t_2=PRPt_1=VBDt0=PRP",
            "p_2=B-NP",
            "p_1=B-VP",
            "p_2=B-NPp_1=B-VP",
            "p_1=B-VPt_2=PRP",
            "p_1=B-VPw0=itw1=eos");
  }

  @ParameterizedTest
  @ValueSource(strings = {"p_2O", "p_2=O"})
  void aModelGetsTheSpellingThatItWasTrainedWith(String feature) throws IOException {
    assertThat(
            chunker(model().weigh("p_2=bos", 9, 0, 0).weigh(feature, 0, 9, 0)).chunk(TOKENS, TAGS))
        .containsExactly("O", "O", "B-NP");
  }

  @Test
  void aChunkMustBeginBeforeItGoesOn() throws IOException {
    ChunkerME chunker =
        chunker(model().weigh("t0=PRP", 0, 0, Math.log(8)).weigh("t0=VBD", 0, 0, Math.log(8)));
    assertThat(chunker.chunk(TOKENS, TAGS)).containsExactly("B-NP", "I-NP", "I-NP");
    assertThat(chunker.probs()).containsExactly(new double[] {0.1, 0.8, 0.8}, within(1e-6));
    assertThat(chunker.topKSequences(TOKENS, TAGS, Math.log(0.05))).hasSize(1);
  }
}
