package opennlp.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import opennlp.engine.linear.LinearModel;
import opennlp.engine.text.XmlFile;
import opennlp.engine.train.Settings;
import opennlp.testing.Params;
import opennlp.testing.Texts;
import opennlp.testing.TinyModel;
import opennlp.testing.Zips;
import opennlp.tools.dictionary.Dictionary;
import opennlp.tools.doccat.NGramFeatureGenerator;
import opennlp.tools.entitylinker.GazetteerLinker;
import opennlp.tools.lemmatizer.DictionaryLemmatizer;
import opennlp.tools.lemmatizer.LemmatizerME;
import opennlp.tools.ml.model.GenericModelReader;
import opennlp.tools.parser.lang.en.HeadRules;
import opennlp.tools.postag.POSModel;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.StringList;
import opennlp.tools.util.model.POSModelSerializer;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The counts and depths of SECURITY.md that no test of a single component covers. */
class LimitsTest {
  @TempDir Path folder;

  private static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  private static void assertRefused(ThrowingCallable reading, String phrase) {
    assertThatThrownBy(reading)
        .isInstanceOf(InvalidFormatException.class)
        .hasMessageContaining(phrase);
  }

  /** A model with another as its entry. */
  private static TinyModel holding(TinyModel outer, String entry, TinyModel inner)
      throws IOException {
    return outer
        .with(entry, inner.bytes())
        .set("serializer-class-" + entry, POSModelSerializer.class.getName());
  }

  private static TinyModel withTexts(int count) {
    TinyModel model = TinyModel.tags("a");
    IntStream.range(0, count).forEach(i -> model.with(i + ".txt", ""));
    return model;
  }

  @Test
  void aFileHoldsSixteenModelsWithinOrBesideEachOther() throws IOException {
    TinyModel deep = TinyModel.tags("a");
    TinyModel wide = TinyModel.tags("a");
    for (int models = 1; models < 16; models++) {
      deep = holding(TinyModel.tags("a"), "inner", deep);
      holding(wide, "inner" + models, TinyModel.tags("a"));
    }

    for (TinyModel full : List.of(deep, wide)) {
      assertThat(new POSModel(full.stream()).getLanguage()).isEqualTo("en");
      assertRefused(
          () -> new POSModel(holding(TinyModel.tags("a"), "inner", full).stream()),
          "more than 16 models");
    }
  }

  @Test
  void theEntriesOfInnerModelsCountToo() {
    assertRefused(
        () -> new POSModel(holding(withTexts(5000), "inner", withTexts(4996)).stream()),
        "more than 10000 entries");
  }

  @Test
  void aBeamIsAtMostTenThousandWide() throws IOException {
    POSModel widest = new POSModel(TinyModel.tags("a").set("BeamSize", "10000").stream());

    assertRefused(() -> widest.withBeamSize(10_001), "from 1 to 10000");
    assertThatThrownBy(() -> Settings.check(Params.of("BeamSize=10001")))
        .hasMessageContaining("at most 10000");
  }

  @Test
  void aClassifierHasAtMostTenMillionOfAnything() {
    byte[] bytes = new byte[20_000_100];
    ByteBuffer.wrap(bytes).put(new byte[] {0, 2, 'Q', 'N'}).putInt(10_000_001);

    assertRefused(() -> LinearModel.compile(bytes), "10000001 outcomes; the limit is 10000000");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.1e20, -Double.MAX_VALUE, Double.POSITIVE_INFINITY, Double.NaN})
  void aWeightThatCouldOverflowASumIsRefused(double weight) throws IOException {
    byte[] largest = TinyModel.tags("a", "b").weigh("x", 1e20, -1e20).classifier();
    assertThat(LinearModel.compile(largest).eval(Texts.words("x x"))).containsExactly(1, 0);

    byte[] bytes = TinyModel.tags("a", "b").weigh("x", weight, 0).classifier();
    assertRefused(() -> LinearModel.compile(bytes), "has a weight of " + weight);
  }

  @Test
  void xmlIsNestedAtMostAHundredDeep() throws IOException {
    assertThat(XmlFile.read(stream("<a>".repeat(100) + "</a>".repeat(100))).children()).hasSize(1);
    assertRefused(() -> XmlFile.read(stream("<a>".repeat(101))), "more than 100 deep");
  }

  @Test
  void xmlMayHaveMoreEscapesThanNewerJdksAllow() throws IOException {
    String xml = "<a>" + "<b>&amp;</b>".repeat(100_001) + "</a>";

    assertThat(XmlFile.read(stream(xml)).children()).hasSize(100_001);
  }

  @Test
  void aHeadRuleHasAtMostAThousandTags() throws IOException {
    assertThat(new HeadRules(new StringReader("1002 S 1" + " A".repeat(1000)))).isNotNull();
    assertRefused(
        () -> new HeadRules(new StringReader("1003 S 1" + " A".repeat(1001))), "up to 1000 tags");
  }

  @Test
  void theNgramsOfACategorizerHaveAtMostAHundredTokens() throws IOException {
    assertThat(new NGramFeatureGenerator(1, 100).extractFeatures(Texts.words("a"), Map.of()))
        .hasSize(1);
    assertRefused(() -> new NGramFeatureGenerator(1, 101), "max <= 100");
  }

  @Test
  void aWordAndItsLemmaMustBeShortEnoughToCompare() {
    String[] word = {"a".repeat(4097)};
    String[] lemma = {"b".repeat(4096)};

    assertThatThrownBy(() -> LemmatizerME.encodeLemmas(word, lemma))
        .hasMessageContaining("16777216 at most");
  }

  /** Were the keys not ordered, this would take many minutes. */
  @Test
  void wordsWithOneHashCodeDoNotStallADictionary() throws IOException {
    List<String> words = List.of("");
    for (int i = 0; i < 16; i++) {
      words = words.stream().flatMap(word -> Stream.of(word + "az", word + "b[")).toList();
    }
    Dictionary dictionary = new Dictionary(true);
    words.forEach(word -> dictionary.put(new StringList(word)));
    DictionaryLemmatizer lemmas =
        new DictionaryLemmatizer(stream(String.join("\tN\tx\n", words) + "\tN\tx"));

    assertThat(words.stream().map(String::hashCode).distinct()).hasSize(1);
    assertThat(dictionary.size()).isEqualTo(65_536);
    assertThat(lemmas.getDictMap().get(List.of(words.get(777), "N"))).containsExactly("x");
  }

  @Test
  void aDamagedArchiveIsRefusedWithItsName() throws IOException {
    byte[] zip = Zips.of(Map.of("a.txt", "name\nOslo".getBytes(UTF_8)));
    // The first byte of the entry's name, which is marked as UTF-8.
    zip[30] = (byte) 0xFF;
    Path places = Files.write(folder.resolve("places.zip"), zip);
    Path classifier = Files.write(folder.resolve("model.gz"), new byte[] {0x1F, (byte) 0x8B});

    assertRefused(() -> new GazetteerLinker(places), places + ": The zip is cut off or damaged");
    assertRefused(() -> new GenericModelReader(classifier.toFile()), classifier + ": The gzip");
  }
}
