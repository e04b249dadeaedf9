package opennlp.tools.namefind;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Makes finders from ready patterns. These ignore case, and take time linear in the text. */
public final class RegexNameFinderFactory {
  private static final String MAIL_CHARACTER = "[a-z0-9!#$%&'*+/=?^_`{|}~-]";
  private static final String MAIL_ATOM = MAIL_CHARACTER + "{1,64}+";
  private static final String HOST_LABEL = "[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?";
  private static final String OCTET = "(?:25[0-5]|2[0-4]\\d|[01]?\\d?\\d)";
  private static final String MAIL =
      "(?<!"
          + MAIL_CHARACTER
          + "|\\.)(?:"
          + MAIL_ATOM
          + "(?:\\."
          + MAIL_ATOM
          + "){0,10}|\"(?:[^\"\\\\\\r\\n]|\\\\.){0,64}+\")@"
          + "(?:"
          + HOST_LABEL
          + "(?:\\."
          + HOST_LABEL
          + "){1,20}|\\["
          + OCTET
          + "(?:\\."
          + OCTET
          + "){3}\\])";

  private static final String WEB =
      "\\b(?:(?:ht|f)tps?://|www\\.|~?/)(?:\\w{1,64}+:\\w{1,64}+@)?(?:[\\w-]{1,63}+\\.){1,20}"
          + "(?:com|org|net|gov|mil|biz|info|mobi|name|aero|jobs|museum|travel|[a-z]{2})(?::\\d{1,5})?"
          + "(?:[/?#][\\w~!$&+|.,*:=/?#%-]{0,2048})?\\b";

  private static final String ANGLE =
      "[-+]?(?<!\\d)\\d{1,3}[°d\\s]\\s?(?:\\d{1,2}['’\\s]\\s?)?(?:\\d{1,2}[\"”]\\s?)?";

  /** A ready pattern. */
  public enum DEFAULT_REGEX_NAME_FINDER {
    /** Numbers such as {@code (555) 123-4567}, of the type {@code PHONE_NUM}. */
    USA_PHONE_NUM("PHONE_NUM", "(?:\\(\\d{3}\\) ?|\\d{3}-)?\\d{3}-\\d{4}"),
    EMAIL("EMAIL", MAIL),
    /** Addresses with a scheme or {@code www}. */
    URL("URL", WEB),
    /** Military grid references, such as {@code 18SUJ2337106519}. */
    MGRS("MGRS", "\\d{1,2}[a-z]\\s{0,8}[a-z]{2}\\s{0,8}\\d{1,5}\\s{0,8}\\d{1,5}"),
    /** Positions such as {@code 48°51'30"N 2°17'40"E}. */
    DEGREES_MIN_SEC_LAT_LON(
        "DEGREES_MIN_SEC_LAT_LON", ANGLE + "[ns]?(?:,\\s?|\\s)?" + ANGLE + "[ew]?(?<!\\s)");

    private final String type;
    private final Pattern pattern;

    DEFAULT_REGEX_NAME_FINDER(String type, String pattern) {
      this.type = type;
      this.pattern = Pattern.compile(pattern, Pattern.CASE_INSENSITIVE);
    }

    /** The type of its spans. */
    public String getType() {
      return type;
    }

    public Map<String, Pattern[]> getRegexMap() {
      return Map.of(type, new Pattern[] {pattern});
    }
  }

  private RegexNameFinderFactory() {}

  public static RegexNameFinder getDefaultRegexNameFinders(DEFAULT_REGEX_NAME_FINDER... ready) {
    return getDefaultRegexNameFinders(Map.of(), ready);
  }

  /** A finder with ready patterns and your own, which replace ready ones of the same type. */
  public static RegexNameFinder getDefaultRegexNameFinders(
      Map<String, Pattern[]> own, DEFAULT_REGEX_NAME_FINDER... ready) {
    // The order of a HashMap is that in which Apache OpenNLP reports the types.
    Map<String, Pattern[]> patterns = new HashMap<>();
    for (DEFAULT_REGEX_NAME_FINDER finder : ready) {
      patterns.putAll(finder.getRegexMap());
    }
    patterns.putAll(own);
    return new RegexNameFinder(patterns);
  }
}
