package opennlp.tools.namefind;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import opennlp.engine.text.Chars;
import org.jspecify.annotations.Nullable;

/**
 * What an English token can be in a date, time, amount of money or percentage. A token may be of
 * several kinds. As a pattern, a kind takes one token. There is room for 64 kinds.
 */
enum TokenKind implements TokenPattern {
  NUMBER(
      "",
      "[-+\u2212]?(\\d+(,\\d{2,3})*([.,]\\d+)?|\\.\\d+)|\\d+/\\d+|\\d+(\\.\\d+)?[-\u2013]\\d+(\\.\\d+)?"),
  SCALED_NUMBER("", "\\d+(\\.\\d+)?(?i:k|m|mm|mn|b|bn|tn)"),
  DIGIT_WORD("one two three four five six seven eight nine"),
  TEEN_WORD("zero ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen"),
  TENS_WORD("twenty thirty forty fifty sixty seventy eighty ninety"),
  SCALE("hundred thousand million billion trillion lakh crore bn mln"),
  SHORT_SCALE("k m mm mn b tn"),
  A("a"),
  THE("the"),
  AND("and"),
  OF("of"),
  ON("on"),
  TO("to"),
  DASH("- \u2013"),
  COMMA(","),
  /** Opens or closes an aside, such as a citation. */
  ASIDE("( ) ;"),

  CURRENCY_SIGN("Rs Rs.", "[A-Z]{0,3}\\p{Sc}"),
  CURRENCY_CODE(
      "USD EUR GBP JPY CHF CAD AUD NZD CNY RMB INR HKD SGD SEK NOK DKK RUB BRL MXN ZAR KRW"),
  CURRENCY_LAND(
      "US U.S. HK NZ American Canadian Australian Swiss Japanese Chinese Indian Mexican Russian Swedish Norwegian Danish"),
  CURRENCY(
      "dollar dollars euro euros cent cents pence yen yuan rupee rupees peso pesos franc francs ruble rubles rouble roubles krona kronor krone kroner lira lire dinars dirhams shekels bucks quid"),
  POUND("pound pounds"),
  STERLING("sterling"),
  PRICE("", "[A-Z]{0,3}\\p{Sc}\\d+([.,]\\d+)*(?i:k|m|mn|b|bn)?|\\d+([.,]\\d+)*\\p{Sc}"),
  PERCENT("% percent pct"),
  PER("per"),
  CENT("cent cents"),
  PERCENTAGE("", "[-+\u2212]?(\\d+([.,]\\d+)?[-\u2013])?\\d*[.,]?\\d+%"),

  PLAIN_MONTH("january february july september october november december"),
  /** Also a name or a verb. */
  DOUBTFUL_MONTH("March april May june August"),
  SHORT_MONTH(
      "Jan Jan. feb feb. Mar Mar. apr apr. Jun Jun. jul jul. aug aug. sep sep. sept sept. oct oct. nov nov. dec dec."),
  WEEKDAY("monday tuesday wednesday thursday friday saturday sunday"),
  SHORT_WEEKDAY(
      "Mon Mon. Tue Tue. Tues Tues. Wed Wed. Thu Thu. Thur Thurs Thurs. Fri Fri. Sat Sat. Sun Sun."),
  DAY("", "(0?[1-9]|[12]\\d|3[01])(?i:st|nd|rd|th)?"),
  ORDINAL(
      "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth thirtieth",
      "\\d\\d?(st|nd|rd|th)"),
  YEAR("", "1\\d{3}|20\\d\\d"),
  RECENT_YEAR("", "(1[89]|20)\\d\\d"),
  ROUND_NUMBER("", "\\d+00"),
  WHOLE_DATE("", Forms.WHOLE_DATE),
  ERA("BC B.C. BCE AD A.D. CE"),
  CENTURY("century"),
  TODAY("today yesterday tomorrow"),
  LAST_OR_NEXT("last next this"),
  PERIOD("week weekend month year decade spring summer autumn winter"),
  PERIODS("day days week weeks month months year years decade decades century centuries"),
  AGO("ago"),
  /** Comes before a date more often than before a count. */
  DATE_CUE("in since until till during early late mid year circa ca ca. c. b. d. fall"),
  /** Comes before dates and times, and much else. */
  WEAK_CUE("by from to of before after between through around"),

  HOUR(
      "one two three four five six seven eight nine ten eleven twelve",
      "(0?[1-9]|1[0-2])([:.][0-5]\\d(:[0-5]\\d)?)?"),
  CLOCK("", "([01]?\\d|2[0-3]):[0-5]\\d(:[0-5]\\d)?|24:00"),
  HALF_OF_DAY("am a.m. a.m pm p.m. p.m o'clock o\u2019clock"),
  WHOLE_TIME("noon midday midnight", "(0?[1-9]|1[0-2])([:.][0-5]\\d)?(?i:[ap]\\.?m\\.?)"),
  ZONE("UTC GMT BST CET CEST EST EDT CST CDT MST MDT PST PDT ET PT JST IST AEST"),
  AT("at until till since"),
  FRACTION("half quarter"),
  PAST("past"),

  CAPITALISED(""),
  /** A unit or a plural, before which a number is a count. */
  COUNTED("people men women children feet ft km kg mph rpm percent % million billion");

  /** No date, amount or time is written as a longer token. */
  private static final int MAX_CHARS = 32;

  private static final Set<String> NO_PLURALS =
      Set.of(
          "as", "is", "was", "has", "his", "its", "this", "thus", "does", "plus", "unless",
          "across", "whereas");
  private static final List<TokenKind> WITH_FORM =
      Stream.of(values()).filter(kind -> kind.form != null).toList();
  private static final Map<String, Long> WORDS = words();

  private final String words;
  private final @Nullable Pattern form;

  @SuppressWarnings("EnumOrdinal") // The bits are never stored.
  private final long bit = 1L << ordinal();

  /** Takes words that also count with a capital, and in capitals. */
  TokenKind(String words) {
    this.words = words;
    form = null;
  }

  /** Also takes the form of tokens that hold a digit or a currency sign. */
  TokenKind(String words, String form) {
    this.words = words;
    this.form = Pattern.compile(form);
  }

  @Override
  public long extend(long[] kinds, int start, long lengths) {
    return TokenPattern.keep(kinds, start, lengths, bit) << 1;
  }

  static long bits(TokenKind... kinds) {
    long bits = 0;
    for (TokenKind kind : kinds) {
      bits |= kind.bit;
    }
    return bits;
  }

  /** The bits of all kinds of a token. */
  static long of(String token) {
    if (token.isEmpty() || token.length() > MAX_CHARS) {
      return 0;
    }
    long bits = WORDS.getOrDefault(token, 0L);
    char first = token.charAt(0);
    if (Character.isLowerCase(first)) {
      return token.endsWith("s") && !NO_PLURALS.contains(token) ? bits | COUNTED.bit : bits;
    }
    if (Character.isUpperCase(first) && token.length() > 1) {
      bits |= CAPITALISED.bit;
    }
    if (hasFigure(token)) {
      for (TokenKind kind : WITH_FORM) {
        bits |= requireNonNull(kind.form).matcher(token).matches() ? kind.bit : 0;
      }
    }
    return bits;
  }

  private static boolean hasFigure(String token) {
    for (int i = 0; i < token.length(); i++) {
      char c = token.charAt(i);
      if ((c >= '0' && c <= '9') || Character.getType(c) == Character.CURRENCY_SYMBOL) {
        return true;
      }
    }
    return false;
  }

  private static Map<String, Long> words() {
    Map<String, Long> all = new HashMap<>();
    for (TokenKind kind : values()) {
      List<String> listed = new ArrayList<>(List.of(Chars.split(kind.words)));
      if (kind == TEEN_WORD) {
        // Like a teen, "twenty-five" is a whole number below a hundred.
        for (String tens : Chars.split(TENS_WORD.words)) {
          Stream.of(Chars.split(DIGIT_WORD.words)).forEach(digit -> listed.add(tens + "-" + digit));
        }
      }
      for (String word : listed) {
        String upper = word.toUpperCase(Locale.ROOT);
        for (String spelling : List.of(word, upper, upper.charAt(0) + word.substring(1))) {
          all.merge(spelling, kind.bit, (a, b) -> a | b);
        }
      }
    }
    return all;
  }

  /** A class of its own, as the constants above cannot read a later field of theirs. */
  private static final class Forms {
    private static final String DAY = "(0?[1-9]|[12]\\d|3[01])";
    private static final String MONTH = "(0?[1-9]|1[0-2])";
    private static final String YEAR = "(1\\d|20)\\d\\d";
    private static final String DAY_AND_MONTH =
        "(" + DAY + "S" + MONTH + "|" + MONTH + "S" + DAY + ")S";

    // With full stops or hyphens, a year of two digits looks like a version or a part number.
    static final String WHOLE_DATE =
        String.join(
            "|",
            YEAR + "[-/]" + MONTH + "[-/]" + DAY + "(T\\d\\d:\\d\\d[\\d:.+Z-]*)?",
            DAY_AND_MONTH.replace("S", "[-/.]") + YEAR,
            DAY_AND_MONTH.replace("S", "/") + "\\d\\d",
            DAY + "-(?i:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)-(\\d\\d){1,2}",
            "(1\\d|20)\\d0['\u2019]?s|['\u2019]\\d0s",
            "(1[5-9]|20)\\d\\d[-\u2013](1[5-9]|20)\\d\\d");
  }
}
