package opennlp.tools.lemmatizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import opennlp.testing.ChildJvm;
import opennlp.testing.Invariants;
import opennlp.testing.Official;
import opennlp.testing.Texts;
import opennlp.testing.TinyModel;
import opennlp.tools.postag.POSTagger;
import opennlp.tools.postag.POSTaggerME;
import opennlp.tools.tokenize.SimpleTokenizer;
import opennlp.tools.util.StringList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LemmatizerTest {
  /** Hands our features over as strings, as a user's generator would. */
  public static final class ByStrings extends LemmatizerFactory {
    @Override
    public LemmatizerContextGenerator getContextGenerator() {
      return super.getContextGenerator()::getContext;
    }
  }

  /** Prints results that a Turkish locale or a default charset could change. */
  public static final class InAnotherLocale {
    public static void main(String[] unused) throws IOException {
      String[] tags = {"NNS", "NNS"};
      String[] found =
          new DictionaryLemmatizer(Texts.stream("items\tNNS\titem\ncafés\tNNS\tcafe"))
              .lemmatize(Texts.words("ITEMS CAFÉS"), tags);
      System.out.print(
          String.join(" ", found)
              + " "
              + LemmatizerME.decodeLemmas(Texts.words("ITEMS"), Texts.words("D0s"))[0]);
      System.out.print(" " + Texts.dictionary("items").contains(new StringList("ITEMS")));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Dogs,dog,D0s",
    "studies,study,R2iyD1eD0s",
    "making,make,R2ieD1nD0g",
    "The,the,O",
    "ca,can,I0n"
  })
  void editScriptsCountFromTheEnd(String word, String lemma, String script) {
    assertThat(EditScript.encode(word, lemma)).isEqualTo(script);
    assertThat(EditScript.decode(word, script)).isEqualTo(lemma);
  }

  @Test
  void aScriptThatDoesNotFitLeavesTheWord() {
    assertThat(LemmatizerME.decodeLemmas(Texts.words("Is s Go"), Texts.words("D2x D0s R0")))
        .containsExactly("is", "_", "go");
  }

  @Test
  void writesTheFeaturesThatModelsAreTrainedWith() {
    assertThat(
            new LemmaFeatures()
                .getContext(0, Texts.words("Dogs"), Texts.words("NOUN"), new String[0]))
        .containsExactly(
            Texts.words(
                "w0=Dogs t0=NOUN p_1=bos p_1=bost0=NOUN p_1=bosw0=Dogs suf=null suf=gs suf=ogs suf=Dogs suf=Dogs suf=Dogs suf=Dogs pre=null pre=Do pre=Dog pre=Dogs pre=Dogs c"));
  }

  @Test
  void lemmatizesWithTheOfficialModel() {
    LemmatizerME lemmatizer = new LemmatizerME(Official.LEMMAS);
    String[] tokens = Texts.words("The dogs were walking");
    String[] tags = Texts.words("DET NOUN AUX VERB");
    assertThat(lemmatizer.lemmatize(tokens, tags)).containsExactly("the", "dog", "be", "walk");
    assertThat(lemmatizer.probs())
        .containsExactly(lemmatizer.lemmatizeWithProbs(tokens, tags).getProbs());
    assertThat(lemmatizer.lemmatize(List.of(tokens), List.of(tags)))
        .hasSize(9)
        .startsWith(List.of("the", "dog", "be", "walk"));
    assertThatThrownBy(() -> lemmatizer.lemmatize(tokens, new String[1]))
        .hasMessageContaining("4 tokens but 1 tags");
  }

  @Test
  void cachedChoicesAreThoseOfTheFeatureStringsOnAnyThread() throws Exception {
    byte[] classifier = Official.LEMMAS.classifier.stored();
    TinyModel model =
        new TinyModel("StatisticalLemmatizer", "lemmatizer.model")
            .with("lemmatizer.model", classifier);
    LemmatizerME shared = new LemmatizerME(new LemmatizerModel(model.stream()));
    LemmatizerME plain =
        new LemmatizerME(
            new LemmatizerModel(model.set("factory", ByStrings.class.getName()).stream()));
    POSTagger tagger = new POSTaggerME(Official.TAGS);
    Invariants.assertSameOnThreads(
        Texts.odd(500).stream().map(SimpleTokenizer.INSTANCE::tokenize).toList(),
        tokens -> shared.lemmatizeWithProbs(tokens, tagger.tag(tokens)),
        tokens -> plain.lemmatizeWithProbs(tokens, tagger.tag(tokens)));
  }

  @Test
  void theDictionaryGivesTheFirstLemmaOrAll() throws IOException {
    Lemmatizer lemmatizer =
        new DictionaryLemmatizer(
            Texts.stream("\uFEFFfue\tV\tir#ser \r\n\r\nmuestras NN muestra\n#\tSYM\t#"));
    assertThat(lemmatizer.lemmatize(Texts.words("Fue muestras fue #"), Texts.words("V NN NN SYM")))
        .containsExactly("ir", "muestra", "O", "#");
    assertThat(lemmatizer.lemmatize(List.of("fue"), List.of("V")))
        .containsExactly(List.of("ir", "ser"));
    assertThatThrownBy(() -> new DictionaryLemmatizer(Texts.stream("a\tb\tc\nfue\tV")))
        .hasMessageContainingAll(":2:", "tab");
  }

  @Test
  void noResultDependsOnLocaleOrDefaultCharset() throws Exception {
    assertThat(
            ChildJvm.run(
                List.of("-Duser.language=tr", "-Duser.country=TR", "-Dfile.encoding=ISO-8859-9"),
                InAnotherLocale.class))
        .isEqualTo("item cafe item true");
  }
}
