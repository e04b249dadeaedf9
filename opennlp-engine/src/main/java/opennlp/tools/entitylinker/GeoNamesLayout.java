package opennlp.tools.entitylinker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import opennlp.tools.util.InvalidFormatException;

/**
 * The 19 columns of the GeoNames dumps, such as {@code allCountries.txt} or {@code cities500.txt}.
 */
final class GeoNamesLayout implements GazetteerFile.Layout {
  private static final int ID = 0;
  private static final int NAME = 1;
  private static final int ASCII_NAME = 2;
  private static final int ALTERNATES = 3;
  private static final int LATITUDE = 4;
  private static final int LONGITUDE = 5;
  private static final int FEATURE_CLASS = 6;
  private static final int FEATURE_CODE = 7;
  private static final int COUNTRY = 8;
  private static final int ADMIN1 = 10;
  private static final int ADMIN2 = 11;
  private static final int POPULATION = 14;
  private static final int COLUMNS = 19;

  private static final Set<String> COUNTRY_CODES =
      Set.of("PCL", "PCLD", "PCLF", "PCLI", "PCLIX", "PCLS");

  /** Whether a file that starts with this row has this layout. */
  static boolean fits(String row) {
    String[] cells = row.split("\t", -1);
    return cells.length >= COLUMNS && (isHeader(row) || Cells.text(cells[ID]).matches("\\d+"));
  }

  /** The dumps have no header, but users add one. */
  static boolean isHeader(String row) {
    return NameKey.of(row).startsWith("geonameidnameasciiname");
  }

  @Override
  public void add(String row, Gazetteer gazetteer) throws InvalidFormatException {
    String[] cells = row.split("\t", -1);
    if (cells.length < COLUMNS || !Stream.of(cells).skip(COLUMNS).allMatch(String::isBlank)) {
      throw new InvalidFormatException(
          "This row has "
              + cells.length
              + " columns, but a GeoNames row has "
              + COLUMNS
              + ". Mend the row, or copy the file again.");
    }
    Arrays.setAll(cells, i -> Cells.text(cells[i]));
    List<String> names = new ArrayList<>();
    if (!cells[ALTERNATES].isEmpty()) {
      Collections.addAll(names, cells[ALTERNATES].split(",", -1));
    }
    // A population below zero says nothing, and must not stop a file of millions of rows.
    long population = cells[POPULATION].startsWith("-") ? 0 : Cells.population(cells[POPULATION]);
    float prominence = Place.prominence(population, names.size());
    names.add(cells[ASCII_NAME]);

    List<String> path = path(cells);
    boolean isRegion = path.size() == level(cells[FEATURE_CODE]);
    gazetteer.add(
        new Place(
            cells[ID],
            cells[NAME],
            cells[FEATURE_CODE].isEmpty()
                ? cells[FEATURE_CLASS]
                : cells[FEATURE_CLASS] + "." + cells[FEATURE_CODE],
            String.join(".", isRegion ? path.subList(0, path.size() - 1) : path),
            isRegion ? String.join(".", path) : "",
            population,
            Cells.latitude(cells[LATITUDE]),
            Cells.longitude(cells[LONGITUDE]),
            prominence),
        names);
  }

  /**
   * The codes of the country and its divisions, as far as they are given and not below the place.
   */
  private static List<String> path(String[] cells) {
    // The first-order code 00 stands for none.
    return Stream.of(cells[COUNTRY], cells[ADMIN1].equals("00") ? "" : cells[ADMIN1], cells[ADMIN2])
        .takeWhile(code -> !code.isEmpty())
        .limit(level(cells[FEATURE_CODE]))
        .toList();
  }

  /** How many codes make the path of a region of this kind; for other places, more than any has. */
  private static int level(String featureCode) {
    return switch (featureCode) {
      case "ADM1" -> 2;
      case "ADM2" -> 3;
      default -> COUNTRY_CODES.contains(featureCode) ? 1 : Integer.MAX_VALUE;
    };
  }
}
