package opennlp.tools.entitylinker;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import opennlp.engine.text.Chars;
import opennlp.tools.util.InvalidFormatException;

/** The values in a gazetteer's cells, as spreadsheets write them. */
final class Cells {
  private static final Pattern WHOLE = Pattern.compile("(\\d{1,15})(?:[.,]0{1,2})?");
  private static final Pattern GROUPED =
      Pattern.compile("[1-9]\\d{0,2}([,.'’\\h])\\d{3}(?:\\1\\d{3}){0,3}");
  private static final Pattern DECIMAL =
      Pattern.compile("[-+−]?(?:\\d{1,3}(?:[.,]\\d*)?|[.,]\\d+)(?:[eE][-+]?\\d{1,2})?");

  private Cells() {}

  /** The text of a cell, without the space and the quotes around it. */
  static String text(String cell) {
    String text = trim(cell);
    if (text.length() < 2 || !text.startsWith("\"") || !text.endsWith("\"")) {
      return text;
    }
    return trim(text.substring(1, text.length() - 1).replace("\"\"", "\""));
  }

  private static String trim(String text) {
    int start = Chars.skipWhitespace(text, 0, text.length());
    return text.substring(start, Chars.trimmedEnd(text, start, text.length()));
  }

  /** A population, or 0 for an empty cell. */
  static long population(String text) throws InvalidFormatException {
    Matcher whole = WHOLE.matcher(text);
    if (whole.matches()) {
      return Long.parseLong(whole.group(1));
    }
    Matcher grouped = GROUPED.matcher(text);
    if (grouped.matches()) {
      return Long.parseLong(text.replace(grouped.group(1), ""));
    }
    if (text.isEmpty()) {
      return 0;
    }
    throw new InvalidFormatException(
        "The population is "
            + Chars.quote(text)
            + ". Write a whole number, or leave the cell empty.");
  }

  /** A latitude, or NaN for an empty cell. */
  static double latitude(String text) throws InvalidFormatException {
    return degrees("latitude", text, 90);
  }

  /** A longitude, or NaN for an empty cell. */
  static double longitude(String text) throws InvalidFormatException {
    return degrees("longitude", text, 180);
  }

  private static double degrees(String what, String text, int limit) throws InvalidFormatException {
    if (text.isEmpty()) {
      return Double.NaN;
    }
    if (DECIMAL.matcher(text).matches()) {
      double degrees = Double.parseDouble(text.replace(',', '.').replace('−', '-'));
      if (Math.abs(degrees) <= limit) {
        return degrees;
      }
    }
    throw new InvalidFormatException(
        "The "
            + what
            + " is "
            + Chars.quote(text)
            + ". Write decimal degrees from -"
            + limit
            + " to "
            + limit
            + ", or leave the cell empty.");
  }
}
