package opennlp.tools.namefind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import opennlp.testing.Texts;
import opennlp.testing.TinyModel;
import opennlp.tools.namefind.RegexNameFinderFactory.DEFAULT_REGEX_NAME_FINDER;
import opennlp.tools.util.SequenceCodec;
import opennlp.tools.util.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NameFinderTest {
  /** A subclass of our generator, so it is called with strings as a user's is. */
  public static final class ByStrings extends TokenNameFinderFactory {
    @Override
    public NameContextGenerator createContextGenerator() {
      return new DefaultNameContextGenerator(createFeatureGenerators()) {};
    }
  }

  /** Ana is a name after Dr, and wherever the document has had her as one. */
  private static TinyModel model() {
    return new TinyModel("NameFinderME", "nameFinder.model", "other", "person-start", "person-cont")
        .weigh("def", 9, 0, 0)
        .weigh("p1w=dr", 0, 18, 0)
        .weigh("pd=person-start", 0, 18, 0)
        .weigh("n1ne=hint", 0, 18, 0)
        .weigh("w=ruiz", 0, 0, 9 + Math.log(3));
  }

  @Test
  void writesTheDefaultFeatures() {
    assertThat(
            new TokenNameFinderFactory()
                .createContextGenerator()
                .getContext(1, Texts.words("in New York A-1b"), Texts.words("other"), null))
        .containsExactly(
            Texts.words(
                "wc=ic w&c=new,ic p1wc=lc p1w&c=in,lc n1wc=ic n1w&c=york,ic n2wc=an n2w&c=a-1b,an w=new p1w=in n1w=york n2w=a-1b def pd=null "
                    + "pw,w=in,New pwc,wc=lc,ic w,nw=New,York wc,nc=ic,ic po=other pow=other,New powf=other,ic ppo=other"));
  }

  @ParameterizedTest
  @ValueSource(classes = {TokenNameFinderFactory.class, ByStrings.class})
  void eachFinderRemembersItsOwnDocument(Class<?> factory) throws IOException {
    TokenNameFinderModel model =
        new TokenNameFinderModel(model().set("factory", factory.getName()).stream());
    NameFinderME finder = new NameFinderME(model);
    String[] later = Texts.words("Ana left");
    assertThat(finder.find(Texts.words("Dr Ana Ruiz")))
        .singleElement()
        .isEqualTo(new Span(1, 3, "person"))
        .satisfies(name -> assertThat(name.getProb()).isCloseTo((1 + 0.75) / 2, within(1e-3)));
    assertThat(new NameFinderME(model).find(later)).isEmpty();
    assertThat(finder.find(later)).containsExactly(new Span(0, 1, "person"));
    finder.clearAdaptiveData();
    assertThat(finder.find(later)).isEmpty();
    assertThat(finder.find(later, new String[][] {{}, {"hint"}}))
        .containsExactly(new Span(0, 1, "person"));
    assertThat(finder.find(Texts.words("Ruiz"))).isEmpty();
    assertThat(finder.find(new String[0])).isEmpty();
  }

  @Test
  void codecsGiveBackTheSpansTheyEncodeAndAllowTheirOutcomes() {
    Random random = new Random(8);
    for (SequenceCodec<String> codec : List.of(new BioCodec(), new BilouCodec())) {
      for (int run = 0; run < 200; run++) {
        List<Span> names = new ArrayList<>();
        for (int start = random.nextInt(3);
            start < 10;
            start = names.get(names.size() - 1).getEnd() + random.nextInt(2)) {
          names.add(
              new Span(start, start + 1 + random.nextInt(3), random.nextBoolean() ? "a" : "b-c"));
        }
        String[] outcomes = codec.encode(names.toArray(new Span[0]), 14);
        assertThat(codec.decode(List.of(outcomes))).containsExactlyElementsOf(names);
        assertThat(codec.areOutcomesCompatible(outcomes)).isTrue();
        assertThat(IntStream.range(0, 14))
            .allMatch(
                i ->
                    codec
                        .createSequenceValidator()
                        .validSequence(i, outcomes, Arrays.copyOf(outcomes, i), outcomes[i]));
      }
    }
  }

  @Test
  void bilouDropsAnOpenNameAndForbidsLeavingOne() {
    assertThat(new BilouCodec().decode(List.of("a-unit", "a-start", "a-cont")))
        .containsExactly(new Span(0, 1, "a"));
    for (String next : List.of("other", "a-unit", "b-last")) {
      assertThat(
              new BilouCodec()
                  .createSequenceValidator()
                  .validSequence(1, new String[2], new String[] {"a-start"}, next))
          .isFalse();
    }
    assertThat(new BilouCodec().areOutcomesCompatible(Texts.words("other a-start"))).isFalse();
  }

  @Test
  void overlapsLoseToTheEarlierAndLongerSpan() {
    Span[] spans = {
      new Span(1, 4, "b"),
      new Span(0, 2, "z"),
      new Span(0, 2, "a"),
      new Span(3, 5, "c"),
      new Span(0, 1, "a")
    };
    assertThat(NameFinderME.dropOverlappingSpans(spans))
        .containsExactly(new Span(0, 2, "a"), new Span(3, 5, "c"));
  }

  @Test
  void theDictionaryFinderTakesTheLongestEntry() {
    TokenNameFinder finder =
        new DictionaryNameFinder(Texts.dictionary("a b", "a b c", "c d", "d e f", "d"));
    assertThat(finder.find(Texts.words("A b C d e")))
        .containsExactly(new Span(0, 3, "default"), new Span(3, 4, "default"));
  }

  @Test
  void readyPatternsMatchWholeTokens() {
    RegexNameFinder finder =
        RegexNameFinderFactory.getDefaultRegexNameFinders(DEFAULT_REGEX_NAME_FINDER.values());
    String[] tokens =
        Texts.words(
            "(555) 123-4567 a.b@example.org www.example.org/x?a=1 example.org 18SUJ2337106519 x123-4567 48°51'30\"N 2°17'40\"E");
    assertThat(finder.find(tokens))
        .containsExactlyInAnyOrder(
            new Span(0, 2, "PHONE_NUM"),
            new Span(2, 3, "EMAIL"),
            new Span(3, 4, "URL"),
            new Span(5, 6, "MGRS"),
            new Span(7, 9, "DEGREES_MIN_SEC_LAT_LON"));
  }

  @Test
  void readyPatternsEndOnLongRuns() {
    RegexNameFinder finder =
        RegexNameFinderFactory.getDefaultRegexNameFinders(
            DEFAULT_REGEX_NAME_FINDER.EMAIL, DEFAULT_REGEX_NAME_FINDER.URL);
    for (String unit : List.of("a", "a.", "a@", "\"", "www.1")) {
      assertThat(finder.find("x@" + unit.repeat(100_000)).length).isLessThan(20_000);
    }
  }

  @Test
  void aUsersPatternReplacesAReadyOneOfItsType() {
    RegexNameFinder finder =
        RegexNameFinderFactory.getDefaultRegexNameFinders(
            Map.of("PHONE_NUM", new Pattern[] {Pattern.compile("112")}),
            DEFAULT_REGEX_NAME_FINDER.USA_PHONE_NUM);
    assertThat(finder.find("112 or 555-1234")).containsExactly(new Span(0, 3, "PHONE_NUM"));
  }
}
