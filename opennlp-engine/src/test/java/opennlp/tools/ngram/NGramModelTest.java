package opennlp.tools.ngram;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.StringList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NGramModelTest {
  private final NGramModel model = new NGramModel();

  private static StringList gram(String tokens) {
    return new StringList(tokens.split(" ", -1));
  }

  private static List<String> listing(NGramModel model) {
    List<String> counts = new ArrayList<>();
    model.forEach(ngram -> counts.add(ngram + "=" + model.getCount(ngram)));
    return counts;
  }

  private static NGramModel read(String entries) throws IOException {
    return new NGramModel(
        new ByteArrayInputStream(("<dictionary>\n" + entries + "</dictionary>").getBytes(UTF_8)));
  }

  @Test
  void countsRunsByLengthAndThenByPosition() {
    model.add(gram("a b a A"), 1, 2);

    assertThat(listing(model))
        .containsExactly("[a]=2", "[b]=1", "[A]=1", "[a,b]=1", "[b,a]=1", "[a,A]=1");
    assertThat(model.size()).isEqualTo(6);
    assertThat(model.numberOfGrams()).isEqualTo(7);
    assertThat(model.toDictionary().size()).isEqualTo(5);
    assertThat(model.toDictionary(true).size()).isEqualTo(6);
  }

  @Test
  void thePrefixOfAnNgramIsNoNgram() {
    model.add(gram("a b c"), 2, Integer.MAX_VALUE);

    assertThat(listing(model)).containsExactly("[a,b]=1", "[b,c]=1", "[a,b,c]=1");
    assertThat(model.contains(gram("a"))).isFalse();
    assertThat(model.getCount(gram("a"))).isZero();
    assertThatThrownBy(() -> model.setCount(gram("a"), 1))
        .isInstanceOf(NoSuchElementException.class);
  }

  @Test
  void runsOfCharactersAreInLowerCase() {
    model.add("AbA", 1, 2);

    assertThat(listing(model)).containsExactly("[a]=2", "[b]=1", "[ab]=1", "[ba]=1");
  }

  @Test
  void whatIsRemovedAndAddedAgainComesLast() {
    model.add(gram("a a b"), 1, 2);
    model.remove(gram("a"));
    model.remove(gram("unknown"));
    model.add(gram("a"));

    assertThat(listing(model)).containsExactly("[b]=1", "[a,a]=1", "[a,b]=1", "[a]=1");
  }

  @Test
  void aCutoffKeepsBothBounds() {
    model.add(gram("a b b c c c d d d d"), 1, 1);
    model.cutoff(2, 3);

    assertThat(listing(model)).containsExactly("[b]=2", "[c]=3");
  }

  @Test
  void anIteratorRemovesButNoticesOtherChanges() {
    model.add(gram("a b c"), 1, 1);
    Iterator<StringList> ngrams = model.iterator();
    assertThatThrownBy(ngrams::remove).isInstanceOf(IllegalStateException.class);
    ngrams.next();
    ngrams.remove();

    assertThat(ngrams.next().getToken(0)).isEqualTo("b");
    assertThat(listing(model)).containsExactly("[b]=1", "[c]=1");
    model.add(gram("d"));
    assertThatThrownBy(ngrams::next).isInstanceOf(ConcurrentModificationException.class);
  }

  @Test
  void equalityIgnoresOrderButNotCounts() {
    NGramModel other = new NGramModel();
    model.add(gram("a b"), 1, 1);
    other.add(gram("b a"), 1, 1);

    assertThat((Object) other).isEqualTo(model).hasSameHashCodeAs(model);
    other.add(gram("a"));
    assertThat((Object) other).isNotEqualTo(model);
  }

  @Test
  void markupInTokensSurvivesSaving() throws IOException {
    model.add(gram("<b> & \"é😀\" <b>"), 1, 3);
    ByteArrayOutputStream xml = new ByteArrayOutputStream();
    model.serialize(xml);

    assertThat(xml.toString(UTF_8))
        .contains(
            "<dictionary case_sensitive=\"false\">",
            "<entry count=\"2\"><token>&#60;b&#62;</token></entry>");
    assertThat(listing(new NGramModel(new ByteArrayInputStream(xml.toByteArray()))))
        .isEqualTo(listing(model));
  }

  @Test
  void aRepeatedEntryKeepsItsPlaceAndTakesTheLastCount() throws IOException {
    NGramModel read =
        read(
            """
            <entry count="2"><token>a</token></entry>
            <entry count=" 0 "><token>A</token></entry>
            <entry count="2147483647"><token> a </token></entry>
            <entry count="1"><token>b</token></entry>
            """);

    assertThat(listing(read)).containsExactly("[a]=2147483647", "[A]=0", "[b]=1");
    assertThat(read.numberOfGrams()).isEqualTo(Integer.MAX_VALUE);
    assertThatThrownBy(() -> read.add(gram("a"))).isInstanceOf(ArithmeticException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "'', no count attribute",
    "count=\"1.5\", whole number",
    "count=\"3000000000\", whole number",
    "count=\"-1\", 0 or more"
  })
  void aBadCountNamesItsLine(String attribute, String message) {
    assertThatThrownBy(() -> read("<entry " + attribute + "><token>a</token></entry>"))
        .isInstanceOf(InvalidFormatException.class)
        .hasMessageStartingWith("line 2: ")
        .hasMessageContaining(message);
  }

  @Test
  void lengthsAreChecked() {
    assertThatThrownBy(
            () -> read("<entry count='1'>" + "<token>a</token>".repeat(1001) + "</entry>"))
        .hasMessageStartingWith("line 2: An n-gram has at most 1000 tokens");
    assertThatThrownBy(() -> model.add(gram("a"), 0, 1))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> model.add("a", 2, 1)).isInstanceOf(IllegalArgumentException.class);
  }
}
