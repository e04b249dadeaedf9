package opennlp.tools.tokenize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import opennlp.testing.Invariants;
import opennlp.testing.Official;
import opennlp.testing.Texts;
import opennlp.testing.TinyModel;
import opennlp.tools.dictionary.Dictionary;
import opennlp.tools.util.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TokenizerTest {
  /** Hands our features over as strings, as a user's generator would. */
  public static final class ByStrings extends TokenizerFactory {
    @Override
    public TokenContextGenerator getContextGenerator() {
      return super.getContextGenerator()::getContext;
    }
  }

  /** Cuts everywhere, with a probability of 0.75. */
  private static TinyModel eager() {
    return TinyModel.tokens()
        .weigh("p1_alpha", 0, Math.log(3))
        .weigh("f1=\uDE00", 0, 1)
        .weigh("p1=\uDE00", 0, 1)
        .weigh("p1=\u0301", 0, 1);
  }

  static Stream<Tokenizer> tokenizers() throws IOException {
    return Stream.of(
        WhitespaceTokenizer.INSTANCE,
        SimpleTokenizer.INSTANCE,
        new TokenizerME(Official.TOKENS),
        new TokenizerME(new TokenizerModel(eager().stream())));
  }

  @Test
  void theSimpleTokenizerSplitsByCharacterClass() {
    assertThat(SimpleTokenizer.INSTANCE.tokenize("it's 3.5kg...?"))
        .containsExactly("it", "'", "s", "3", ".", "5", "kg", "...", "?");
  }

  @Test
  void emojiAndAccentsStayWhole() throws IOException {
    assertThat(SimpleTokenizer.INSTANCE.tokenize("ok 😀!")).containsExactly("ok", "😀", "!");
    assertThat(SimpleTokenizer.INSTANCE.tokenize("re\u0301sume\u0301 sent")).hasSize(2);
    assertThat(SimpleTokenizer.INSTANCE.tokenize("👍🏽👩‍💻🇳🇴🇸🇪"))
        .containsExactly("👍🏽", "👩‍💻", "🇳🇴", "🇸🇪");
    assertThat(new TokenizerME(new TokenizerModel(eager().stream())).tokenize("e\u0301a😀b"))
        .containsExactly("e\u0301", "a", "😀", "b");
  }

  @ParameterizedTest
  @MethodSource("tokenizers")
  void aByteOrderMarkIsInNoTokenAndBlankTextHasNone(Tokenizer tokenizer) {
    assertThat(tokenizer.tokenizePos("\uFEFFa b")).containsExactly(new Span(1, 2), new Span(3, 4));
    assertThat(tokenizer.tokenize("")).isEmpty();
    assertThat(tokenizer.tokenize(" \u00A0 ")).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("tokenizers")
  void tokensPartitionAnyTextIntoWholeGraphemes(Tokenizer tokenizer) {
    for (String text : Texts.odd(1500)) {
      Invariants.assertPartition(text, tokenizer.tokenizePos(text));
      Invariants.assertWholeGraphemes(text, tokenizer.tokenizePos(text));
    }
  }

  @Test
  void threadsShareATokenizerWhileItsCachesFill() throws Exception {
    TokenizerME shared = new TokenizerME(Official.load(TokenizerModel.class));
    TokenizerME alone = new TokenizerME(Official.TOKENS);
    Invariants.assertSameOnThreads(
        Texts.odd(4000),
        text -> List.of(shared.tokenize(text)),
        text -> List.of(alone.tokenize(text)));
  }

  @Test
  void splitsTheManualsExample() {
    assertThat(new TokenizerME(Official.TOKENS).tokenize("An input sample sentence."))
        .containsExactly("An", "input", "sample", "sentence", ".");
    assertThat(new TokenizerME(Official.TOKENS).tokenize("dogs")).containsExactly("dogs");
  }

  @Test
  void writesTheFeaturesThatModelsAreTrainedWith() {
    assertThat(new CutFeatures(Texts.dictionary("Mr.")).getContext("Mr.", 2))
        .containsExactlyInAnyOrder(
            "p=Mr",
            "s=.",
            "p1=r",
            "p1_alpha",
            "p2=M",
            "p2_alpha",
            "p2_caps",
            "p21=Mr",
            "p1f1=r.",
            "f1=.",
            "f1_eos",
            "f2=bok",
            "pabb");
  }

  @ParameterizedTest
  @ValueSource(strings = {"GIS", "Perceptron", "NaiveBayes"})
  void compiledCutsAreThoseOfTheFeatureStrings(String type) throws IOException {
    TinyModel model =
        TinyModel.tokens()
            .type(type)
            .with(
                "abbreviations.dictionary",
                "<dictionary><entry><token>Dr.</token></entry></dictionary>");
    Random random = new Random(4);
    CutFeatures features = new CutFeatures(Texts.dictionary("Dr."));
    for (String chunk : List.of("Dr.", "&amp;", "don't", "(3.5kg)...", "U.S.A.", "Москва,")) {
      for (int i = 1; i < chunk.length(); i++) {
        Stream.of(features.getContext(chunk, i))
            .forEach(name -> model.weigh(name, random.nextDouble(), random.nextDouble()));
      }
    }
    TokenizerME compiled = new TokenizerME(new TokenizerModel(model.stream()), new Dictionary());
    TokenizerME plain =
        new TokenizerME(
            new TokenizerModel(model.set("factory", ByStrings.class.getName()).stream()),
            new Dictionary());
    Texts.odd(2000)
        .forEach(text -> assertThat(compiled.tokenize(text)).isEqualTo(plain.tokenize(text)));
  }

  @Test
  void abbreviationsAndAlphanumericChunksStayWhole() throws IOException {
    TokenizerME tokenizer =
        new TokenizerME(
            new TokenizerModel(eager().set("useAlphaNumericOptimization", "true").stream()),
            Texts.dictionary("approx."));
    assertThat(tokenizer.tokenize("abc Approx. no."))
        .containsExactly("abc", "Approx.", "n", "o", ".");
    assertThat(tokenizer.getTokenProbabilities())
        .containsExactly(new double[] {1, 0.75, 0.75, 0.75, 1}, within(1e-12));
  }

  @Test
  void keptLineBreaksHaveTheirOwnOffsetsAndConcernOneTokenizer() {
    SimpleTokenizer tokenizer = new SimpleTokenizer();
    tokenizer.setKeepNewLines(true);
    assertThat(tokenizer.tokenizePos("\na \r\n"))
        .containsExactly(new Span(0, 1), new Span(1, 2), new Span(3, 4), new Span(4, 5));
    TokenizerME learned = new TokenizerME(Official.TOKENS);
    learned.setKeepNewLines(true);
    assertThat(learned.tokenize("a\nb")).containsExactly("a", "\n", "b");
    assertThat(learned.probs()).containsExactly(1, 1, 1);
    assertThat(WhitespaceTokenizer.INSTANCE.tokenize("a\nb")).containsExactly("a", "b");
  }

  /** A scan that is quadratic in a chunk's length would not end. */
  @Test
  void aHugeChunkIsScannedOnce() throws IOException {
    TokenizerME tokenizer = new TokenizerME(new TokenizerModel(eager().stream()));
    assertThat(tokenizer.tokenize("я".repeat(1_000_000))).hasSize(1_000_000);
    assertThat(tokenizer.probs()).hasSize(1_000_000);
  }
}
