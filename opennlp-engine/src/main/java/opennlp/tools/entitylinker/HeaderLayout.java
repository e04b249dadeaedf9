package opennlp.tools.entitylinker;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import opennlp.engine.text.Chars;
import opennlp.tools.util.InvalidFormatException;
import org.jspecify.annotations.Nullable;

/**
 * A table whose first row names its columns. Only {@code name} is needed, and others are ignored.
 */
final class HeaderLayout implements GazetteerFile.Layout {
  static final String ADVICE =
      "Separate the columns by tabs, and name them in the first row: name, and any of id, alternates,"
          + " type, parent, population, latitude and longitude. Or give a GeoNames dump of 19 columns.";

  private static final Pattern BAR = Pattern.compile("\\|");
  private static final Pattern COMMA = Pattern.compile("[,;]");

  private enum Column {
    ID,
    NAME,
    ALTERNATES,
    TYPE,
    PARENT,
    POPULATION,
    LATITUDE,
    LONGITUDE
  }

  private final Map<Column, Integer> positions = new EnumMap<>(Column.class);
  private final int width;
  private int rows;

  HeaderLayout(String header) throws InvalidFormatException {
    String[] titles = header.split("\t", -1);
    width = titles.length;
    for (int i = 0; i < width; i++) {
      Column column = column(titles[i]);
      if (column != null && positions.put(column, i) != null) {
        throw new InvalidFormatException(
            "The column "
                + Chars.quote(titles[i])
                + " means the same as an earlier one. Rename one of them.");
      }
    }
    if (!positions.containsKey(Column.NAME)) {
      throw new InvalidFormatException(
          "The row " + Chars.quote(header) + " is no header. " + ADVICE);
    }
    if (positions.containsKey(Column.LATITUDE) != positions.containsKey(Column.LONGITUDE)) {
      throw new InvalidFormatException(
          "The header has only one of latitude and longitude. Add the other.");
    }
  }

  static boolean fits(String row) {
    return Stream.of(row.split("\t", -1)).anyMatch(title -> column(title) == Column.NAME);
  }

  private static @Nullable Column column(String title) {
    return switch (NameKey.of(title)) {
      case "id", "geonameid" -> Column.ID;
      case "name" -> Column.NAME;
      case "alternates", "alternatenames", "aliases" -> Column.ALTERNATES;
      case "type" -> Column.TYPE;
      case "parent", "parentid" -> Column.PARENT;
      case "population", "weight" -> Column.POPULATION;
      case "latitude", "lat" -> Column.LATITUDE;
      case "longitude", "lon", "lng", "long" -> Column.LONGITUDE;
      default -> null;
    };
  }

  @Override
  public void add(String row, Gazetteer gazetteer) throws InvalidFormatException {
    String[] cells = cells(row);
    rows++;
    String id =
        positions.containsKey(Column.ID) ? required(cells, Column.ID) : Integer.toString(rows);
    String alternates = cell(cells, Column.ALTERNATES);
    List<String> names =
        (alternates.indexOf('|') < 0 ? COMMA : BAR)
            .splitAsStream(alternates)
            .filter(name -> !name.isBlank())
            .toList();
    long population = Cells.population(cell(cells, Column.POPULATION));
    gazetteer.add(
        new Place(
            id,
            required(cells, Column.NAME),
            cell(cells, Column.TYPE),
            cell(cells, Column.PARENT),
            id,
            population,
            Cells.latitude(cell(cells, Column.LATITUDE)),
            Cells.longitude(cell(cells, Column.LONGITUDE)),
            Place.prominence(population, names.size())),
        names);
  }

  private String[] cells(String row) throws InvalidFormatException {
    String[] cells = row.split("\t", -1);
    for (int i = 0; i < cells.length; i++) {
      if (cells[i].startsWith("\"") && cells[i].chars().filter(c -> c == '"').count() % 2 == 1) {
        throw new InvalidFormatException(
            "The quote of "
                + Chars.quote(cells[i])
                + " is not closed. Take tabs and line breaks out of the cell.");
      }
      cells[i] = Cells.text(cells[i]);
      if (i >= width && !cells[i].isEmpty()) {
        throw new InvalidFormatException(
            "The header has "
                + width
                + " columns, but "
                + Chars.quote(cells[i])
                + " is in column "
                + (i + 1)
                + ". Remove the extra tab, or name the column.");
      }
    }
    return cells;
  }

  /** Empty if the table has no such column, or the row ends before it. */
  private String cell(String[] cells, Column column) {
    int position = positions.getOrDefault(column, cells.length);
    return position < cells.length ? cells[position] : "";
  }

  private String required(String[] cells, Column column) throws InvalidFormatException {
    String text = cell(cells, column);
    if (text.isEmpty()) {
      throw new InvalidFormatException(
          "This row has no "
              + Chars.lower(column.name())
              + ". Fill it in, with tabs between the columns.");
    }
    return text;
  }
}
