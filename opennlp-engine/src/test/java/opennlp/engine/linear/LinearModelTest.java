package opennlp.engine.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import opennlp.testing.Texts;
import opennlp.testing.TinyModel;
import opennlp.tools.util.InvalidFormatException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinearModelTest {
  private static final double LN2 = Math.log(2);

  private static LinearModel compile(TinyModel model) throws IOException {
    return LinearModel.compile(model.classifier());
  }

  @ParameterizedTest
  @ValueSource(strings = {"GIS", "QN"})
  void maxentCountsRepeatsAndSkipsUnknownFeatures(String type) throws IOException {
    LinearModel model = compile(TinyModel.tags("a", "b").type(type).weigh("x", LN2, 0));
    assertThat(model.eval(Texts.words("x unknown x")))
        .containsExactly(new double[] {0.8, 0.2}, within(1e-12));
    assertThat(model.eval(Texts.words("x"), new float[] {3}))
        .containsExactly(new double[] {8 / 9.0, 1 / 9.0}, within(1e-12));
    assertThat(model.getAllOutcomes(model.eval(Texts.words("x"))))
        .isEqualTo("a[0.6667]  b[0.3333]");
  }

  @Test
  void thePerceptronDividesByItsLargestScore() throws IOException {
    LinearModel model = compile(TinyModel.tags("a", "b").type("Perceptron").weigh("x", 5, -10));
    assertThat(model.eval(Texts.words("x"))[0]).isCloseTo(1 / (1 + Math.exp(-1.5)), within(1e-12));
  }

  @Test
  void naiveBayesSmoothsCountsAndUsesTheirShareAsPrior() throws IOException {
    LinearModel model =
        compile(TinyModel.tags("a", "b").type("NaiveBayes").weigh("x", 3, 0).weigh("y", 1, 2));
    double b = 2 / 6.0 * 0.05 / 2.1;
    double a = 4 / 6.0 * 3.05 / 4.1;
    assertThat(model.eval(Texts.words("x"))[0]).isCloseTo(a / (a + b), within(1e-12));
    double doubled = 4 / 6.0 * 6.05 / 4.1;
    assertThat(model.eval(Texts.words("x"), new float[] {2})[0])
        .isCloseTo(doubled / (doubled + b), within(1e-12));
  }

  @Test
  void hugeScoresStillGiveProbabilities() throws IOException {
    LinearModel model = compile(TinyModel.tags("a", "b").weigh("x", 5000 + LN2, 5000));
    assertThat(model.eval(Texts.words("x"))[0]).isCloseTo(2 / 3.0, within(1e-9));
  }

  @Test
  void wideAndNarrowRowsAddUpInAnyNumber() throws IOException {
    TinyModel tiny =
        TinyModel.tags(IntStream.range(0, 20).mapToObj(i -> "o" + i).toArray(String[]::new));
    double[] wide = new double[20];
    Arrays.fill(wide, 1);
    wide[3] += LN2;
    double[] narrow = new double[20];
    narrow[3] = LN2;
    LinearModel model = compile(tiny.weigh("wide", wide).weigh("narrow", narrow));
    for (int count = 0; count < 20; count++) {
      double odds = Math.pow(2, count + 1);
      assertThat(model.eval(Texts.words("wide ".repeat(count) + "narrow"))[3])
          .isCloseTo(odds / (odds + 19), within(1e-6));
    }
  }

  @Test
  void readsChunkedNamesSparsePatternsAndOddCharacters() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeUTF("QN");
    out.writeInt(2);
    out.writeUTF("a");
    out.writeUTF("b");
    out.writeInt(2);
    out.writeUTF("1");
    out.writeUTF("2 1");
    out.writeInt(3);
    for (String chunk : List.of("empty", "CHUNKED-MODEL-PARAMS:2", "lo", "ng", "\u0000é\uD83D")) {
      out.writeUTF(chunk);
    }
    out.writeDouble(LN2);
    out.writeDouble(2 * LN2);
    assertThat(
            LinearModel.compile(bytes.toByteArray())
                .eval(Texts.words("empty long \u0000é\uD83D"))[1])
        .isCloseTo(8 / 9.0, within(1e-12));
  }

  @Test
  void damagedBytesLoadOrAreRefusedAsSuch() throws IOException {
    byte[] whole =
        TinyModel.tags("a", "b").type("NaiveBayes").weigh("x", 1, 2).weigh("é", 3, 4).classifier();
    for (int length = 0; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> LinearModel.compile(cut)).isInstanceOf(InvalidFormatException.class);
    }
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      byte[] changed = whole.clone();
      changed[random.nextInt(changed.length)] = (byte) random.nextInt();
      try {
        assertThat(LinearModel.compile(changed).eval(Texts.words("x"))).isNotEmpty();
      } catch (InvalidFormatException e) {
        assertThat(e).hasMessageStartingWith("The classifier");
      }
    }
  }

  @Test
  void theFastExponentialSumIsCloseToTheExactOne() {
    Random random = new Random(2);
    for (int i = 0; i < 500; i++) {
      double spread = 0.2 * i;
      double[] scores = random.doubles(1 + random.nextInt(900)).map(x -> x * spread).toArray();
      double highest = Arrays.stream(scores).max().orElseThrow();
      double exact = Arrays.stream(scores).map(x -> Math.exp(x - highest)).sum();
      assertThat(Link.exponentiate(scores, highest, 1) / exact).isCloseTo(1, within(1e-8));
    }
  }
}
