package opennlp.tools.entitylinker;

import static opennlp.tools.entitylinker.Linking.best;
import static opennlp.tools.entitylinker.Linking.find;
import static opennlp.tools.entitylinker.Linking.over;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import opennlp.tools.util.Span;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GazetteerLinkerTest {
  private static final String PLACES =
      """
      id¦name¦alternates¦parent¦population
      us¦United States¦USA|U.S.¦¦330000000
      fr¦France¦¦¦68000000
      ge¦Georgia¦¦¦3700000
      ga¦Georgia¦¦us¦10000000
      tx¦Texas¦¦us¦29000000
      ma¦Massachusetts¦¦us¦7000000
      paris-fr¦Paris¦¦fr¦2100000
      paris-tx¦Paris¦¦tx¦25000
      tbilisi¦Tbilisi¦Tiflis¦ge¦1100000
      boston¦Boston¦¦ma¦650000
      cambridge-uk¦Cambridge¦¦uk¦145000
      cambridge-ma¦Cambridge¦¦ma¦118000
      lodz¦Łódź¦¦¦670000
      louis¦St. Louis¦¦us¦300000
      hague¦The Hague¦¦¦550000
      kagi¦かぎ¦¦¦1
      """;

  @TempDir Path folder;
  private GazetteerLinker linker;

  @BeforeEach
  void load() throws IOException {
    linker = over(folder, PLACES);
  }

  @Test
  void aResultIsTheNameWithItsLinksBestFirst() throws IOException {
    List<LinkedSpan<GazetteerLink>> found = find(linker, "[Atlantis] sank .", "We saw [Paris] .");

    assertThat(found).hasSize(1);
    LinkedSpan<GazetteerLink> paris = found.get(0);
    assertThat(new Span(paris, 0)).isEqualTo(new Span(2, 3, "location"));
    assertThat(paris.getSentenceid()).isEqualTo(1);
    assertThat(paris.getSearchTerm()).isEqualTo("Paris");
    assertThat(paris.getLinkedEntries())
        .extracting(BaseLink::getItemID)
        .containsExactly("paris-fr", "paris-tx");
    Map<String, Double> scores = paris.getLinkedEntries().get(1).getScoreMap();
    assertThat(scores).containsEntry("match", 1.0).containsEntry("context", 0.0);
    assertThat(scores.get("score")).isCloseTo(1 + Math.log10(25_001), within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "LODZ, lodz",
    "St . Louis, louis",
    "tiflis, tbilisi",
    "US, us",
    "the United States, us",
    "France 's, fr",
    "The Hague, hague",
    "かぎ, kagi"
  })
  void caseAccentsAndPunctuationDoNotMatter(String name, String id) throws IOException {
    assertThat(best(linker, "[" + name + "]")).containsExactly(id);
  }

  @Test
  void decomposedAccentsAreTheSameSpelling() throws IOException {
    assertThat(Linking.link(linker, "Ło\u0301dz\u0301").getScoreMap()).containsEntry("match", 1.0);
  }

  @Test
  void otherLettersMakeAnotherName() throws IOException {
    assertThat(find(linker, "[かき] [Pariss] [...] [the]")).isEmpty();
  }

  @Test
  void aNamedRegionOutweighsPopulationButANamedCountryDoesLess() throws IOException {
    assertThat(best(linker, "[Texas] is hot .", "So is [Paris] ."))
        .containsExactly("tx", "paris-tx");
    assertThat(best(linker, "[France] or [Texas] ?", "[Paris] !"))
        .containsExactly("fr", "tx", "paris-fr");
    assertThat(best(linker, "[USA] or [Georgia]", "[Tbilisi] ."))
        .containsExactly("us", "ga", "tbilisi");
  }

  @Test
  void aPlaceSupportsItsRegionAndItsNeighbours() throws IOException {
    assertThat(best(linker, "[Georgia]")).containsExactly("ga");
    assertThat(best(linker, "[Georgia] is far .", "[Tbilisi] too ."))
        .containsExactly("ge", "tbilisi");
    assertThat(best(linker, "[Cambridge]")).containsExactly("cambridge-uk");
    assertThat(best(linker, "[Cambridge] and [Boston]")).containsExactly("cambridge-ma", "boston");
  }

  @Test
  void aRegionAfterACommaDecidesForThatMention() throws IOException {
    assertThat(best(linker, "[Paris] , [Texas] is not [Paris] , [France] ."))
        .containsExactly("paris-tx", "tx", "paris-fr", "fr");
  }

  @Test
  void aNameDoesNotSupportItself() throws IOException {
    assertThat(find(linker, "[Paris] and [PARIS] and [Paris]"))
        .flatExtracting(LinkedSpan::getLinkedEntries)
        .hasSize(6)
        .allSatisfy(link -> assertThat(link.getScoreMap()).containsEntry("context", 0.0));
  }

  @Test
  void coordinatesAloneMakeNeighboursAlsoOverTheDateLine() throws IOException {
    GazetteerLinker islands =
        over(
            folder,
            "id¦name¦population¦lat¦lon\nfar¦Vuna¦900¦10¦10\nnear¦Vuna¦100¦-16.9¦179.9\nn¦Naselesele¦50¦-17.1¦-179.9\n");

    assertThat(best(islands, "[Vuna]")).containsExactly("far");
    assertThat(best(islands, "[Vuna] and [Naselesele]")).containsExactly("near", "n");
  }

  @Test
  void aMainNameBeatsAnAlternateOneAndTiesGoByTheFile() throws IOException {
    GazetteerLinker towns =
        over(folder, "id¦name¦alternates\na¦Newtown¦Ash\nb¦Ash\nc¦Ash\nb¦Ash\n");

    assertThat(find(towns, "[Ash]").get(0).getLinkedEntries())
        .extracting(BaseLink::getItemID)
        .containsExactly("b", "c", "a");
  }

  @Test
  void aCircleOfParentsEnds() throws IOException {
    assertThat(best(over(folder, "id¦name¦parent\na¦Ash¦b\nb¦Elm¦a\n"), "[Ash] , [Elm]"))
        .containsExactly("a", "b");
  }

  @Test
  void oneSentenceIsLinkedInTheContextOfAll() throws IOException {
    String[] document = {"[Texas] is hot .", "So is [Paris] ."};

    assertThat(find(linker, 1, document)).containsExactly(find(linker, document).get(1));
    assertThatThrownBy(() -> find(linker, 2, document))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void misuseIsExplained() {
    Span[] whole = {new Span(0, 5)};
    Span[][] inCharacters = {whole};

    assertThatThrownBy(() -> linker.find("Paris", whole, inCharacters, inCharacters))
        .hasMessageContaining("not in characters");
    assertThatThrownBy(() -> linker.find("Paris", whole, inCharacters, new Span[0][]))
        .hasMessageContaining("names for 0");
    assertThatThrownBy(() -> find(new GazetteerLinker(), "[Paris]"))
        .hasMessageContaining("Call init");
  }
}
