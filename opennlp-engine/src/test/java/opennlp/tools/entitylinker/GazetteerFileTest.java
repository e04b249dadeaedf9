package opennlp.tools.entitylinker;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static opennlp.tools.entitylinker.Linking.best;
import static opennlp.tools.entitylinker.Linking.link;
import static opennlp.tools.entitylinker.Linking.over;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import opennlp.testing.ChildJvm;
import opennlp.tools.util.InvalidFormatException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GazetteerFileTest {
  /** Invented places in the layout of GeoNames. */
  private static final String GEONAMES =
      """
      1¦Republic of Norland¦Republic of Norland¦Norland¦50¦10¦A¦PCLI¦NO¦¦00¦¦¦¦5000000¦¦1¦UTC¦2020-01-01
      2¦Eastmark¦Eastmark¦¦51¦20¦A¦ADM1¦NO¦¦01¦¦¦¦90000¦¦1¦UTC¦2020-01-01
      3¦Bråby¦Braaby¦Bro,Broby¦51.12345¦-20.5¦P¦PPL¦NO¦¦01¦07¦¦¦900¦¦1¦UTC¦2020-01-01
      4¦Broby¦Broby¦¦-30¦100¦P¦PPLC¦SO¦¦01¦¦¦¦50000¦¦1¦UTC¦2020-01-01
      5¦Fen County¦Fen County¦¦55¦25¦A¦ADM2¦NO¦¦01¦07¦¦¦-1¦¦1¦UTC¦2020-01-01
      """
          .replace('¦', '\t');

  @TempDir Path folder;

  /** Loads a file, and prints the error if there is one. */
  static final class Load {
    public static void main(String[] args) throws IOException {
      try {
        System.out.println(link(new GazetteerLinker(Path.of(args[0])), "Town 199999").getItemID());
      } catch (InvalidFormatException e) {
        System.out.println(e.getMessage());
      }
    }
  }

  @Test
  void readsGeoNames() throws IOException {
    GazetteerLinker linker = over(folder, GEONAMES);

    GazetteerLink town = link(linker, "Braaby");
    assertThat(
            List.of(
                town.getItemID(), town.getItemName(), town.getItemType(), town.getItemParentID()))
        .containsExactly("3", "Bråby", "P.PPL", "NO.01.07");
    assertThat(town.getPopulation()).isEqualTo(900);
    assertThat(town.getLatitude()).isEqualTo(51.12345);
    assertThat(town.getLongitude()).isEqualTo(-20.5);
    assertThat(link(linker, "Fen County").getItemParentID()).isEqualTo("NO.01");
    assertThat(link(linker, "Eastmark").getItemParentID()).isEqualTo("NO");
    assertThat(link(linker, "Norland").getItemParentID()).isEmpty();
  }

  @Test
  void theCodesOfGeoNamesTieAPlaceToItsRegions() throws IOException {
    GazetteerLinker linker = over(folder, GEONAMES);

    assertThat(best(linker, "[Broby]")).containsExactly("4");
    assertThat(best(linker, "[Broby] and [Eastmark]")).containsExactly("3", "2");
    assertThat(best(linker, "[Broby] and [Fen County]")).containsExactly("3", "5");
    assertThat(best(linker, "[Broby] , [Norland]")).containsExactly("3", "1");
  }

  @Test
  void geoNamesMayHaveAHeader() throws IOException {
    String header = "geonameid\tname\tasciiname" + "\tx".repeat(16) + "\n";

    assertThat(link(over(folder, header + GEONAMES), "Bro").getItemParentID())
        .isEqualTo("NO.01.07");
  }

  @Test
  void aShortOrShiftedRowIsRefused() {
    assertThatThrownBy(() -> over(folder, GEONAMES.replace("Bro,", "Bro\t")))
        .hasMessageContaining("places.tsv:3: This row has 20 columns");
    assertThatThrownBy(() -> over(folder, GEONAMES + "6\tHalf"))
        .hasMessageContaining("places.tsv:6: This row has 2 columns");
  }

  @Test
  void readsTheZipOfACountry() throws IOException {
    Path file = folder.resolve("NO.zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("readme.txt"));
      zip.write("About this file".getBytes(UTF_8));
      zip.putNextEntry(new ZipEntry("NO.txt"));
      zip.write(GEONAMES.getBytes(UTF_8));
    }
    assertThat(best(new GazetteerLinker(file), "[Bråby]")).containsExactly("3");

    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 200));
    assertThatThrownBy(() -> new GazetteerLinker(file))
        .isInstanceOf(InvalidFormatException.class)
        .hasMessageContainingAll("NO.zip", "cut off");
  }

  @Test
  void aListOfNamesIsEnough() throws IOException {
    GazetteerLink elm = link(over(folder, "Name\nAsh\n\nElm\n"), "Elm");

    assertThat(elm.getItemID()).isEqualTo("2");
    assertThat(elm.getPopulation()).isZero();
    assertThat(elm.getLatitude()).isNaN();
  }

  @Test
  void readsATableAsASpreadsheetSavesIt() throws IOException {
    String table =
        "\uFEFFOur towns\t\t\r\n\t\t\r\nNote\tLat\tLng\t Name \tAlternate Names\tPOPULATION\r\n"
            + "x\t1,5\t−0,225E+01\t\"The \"\"Ash\"\"\"\t\"Esche, Frêne\"\t1.234.567\t\r\n";
    GazetteerLink ash =
        link(
            new GazetteerLinker(Files.writeString(folder.resolve("towns.txt"), table, UTF_16LE)),
            "Frene");

    assertThat(ash.getItemName()).isEqualTo("The \"Ash\"");
    assertThat(ash.getPopulation()).isEqualTo(1_234_567);
    assertThat(List.of(ash.getLatitude(), ash.getLongitude())).containsExactly(1.5, -2.25);
  }

  @Test
  void withBarsAnAlternateNameMayHoldAComma() throws IOException {
    assertThat(best(over(folder, "name¦aliases\nAsh¦Ash, Kent|Esche\n"), "[Ash , Kent] [Kent]"))
        .containsExactly("1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                              | places.tsv: There is no table
          id,name⏎1,Ash                   | Separate the columns by tabs
          1¦Ash⏎2¦Elm                     | places.tsv:1: The row
          id¦name                         | places.tsv:1: No row follows
          name¦lat⏎Ash¦1                  | places.tsv:1: The header has only one of
          name¦Name⏎Ash¦Elm               | places.tsv:1: The column "Name"
          id¦name⏎1¦Ash⏎2 Elm             | places.tsv:3: This row has no name
          id¦name⏎¦Ash                    | places.tsv:2: This row has no id
          id¦name⏎1¦Ash¦Elm               | places.tsv:2: The header has 2 columns
          name¦type⏎Ash¦"a⏎b"             | places.tsv:2: The quote
          name¦population⏎Ash¦1.5         | places.tsv:2: The population is "1.5"
          name¦lat¦lon⏎Ash¦91¦0           | places.tsv:2: The latitude is "91"
          name¦lat¦lon⏎Ash¦0¦NaN          | places.tsv:2: The longitude is "NaN"
          """)
  void aFaultNamesItsLine(String table, String message) {
    assertThatThrownBy(() -> over(folder, table.replace('⏎', '\n')))
        .isInstanceOf(InvalidFormatException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aFullGazetteerRefusesAnotherEntry() throws IOException {
    Gazetteer gazetteer = new Gazetteer(false, 1);
    HeaderLayout layout = new HeaderLayout("name");
    layout.add("Oslo", gazetteer);

    assertThatThrownBy(() -> layout.add("Bergen", gazetteer))
        .hasMessageStartingWith("A gazetteer holds at most 1 entries");
  }

  @Test
  void theTextsOfAnEntryHaveALimit() throws IOException {
    String name = "漢".repeat(9_990);
    assertThat(link(over(folder, "name\n" + name), name).getItemName()).isEqualTo(name);
    assertThatThrownBy(() -> over(folder, "name\n" + name + name))
        .hasMessageContaining(":2: Id, name");
  }

  @Test
  void aLargeFileFitsASmallHeapOrIsRefused() throws Exception {
    Path file = folder.resolve("large.tsv");
    Files.write(
        file,
        IntStream.range(-1, 200_000)
            .mapToObj(i -> i < 0 ? "id\tname" : "t" + i + "\tTown " + i)
            .toList());

    assertThat(ChildJvm.run(List.of("-Xmx48m"), Load.class, file.toString()))
        .isEqualToIgnoringNewLines("t199999");
    assertThat(ChildJvm.run(List.of("-Xmx20m"), Load.class, file.toString()))
        .contains("large.tsv:", "half of the Java heap");
  }
}
