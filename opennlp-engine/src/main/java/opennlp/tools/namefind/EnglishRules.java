package opennlp.tools.namefind;

import static opennlp.tools.namefind.TokenKind.A;
import static opennlp.tools.namefind.TokenKind.AGO;
import static opennlp.tools.namefind.TokenKind.AND;
import static opennlp.tools.namefind.TokenKind.ASIDE;
import static opennlp.tools.namefind.TokenKind.AT;
import static opennlp.tools.namefind.TokenKind.CAPITALISED;
import static opennlp.tools.namefind.TokenKind.CENT;
import static opennlp.tools.namefind.TokenKind.CENTURY;
import static opennlp.tools.namefind.TokenKind.CLOCK;
import static opennlp.tools.namefind.TokenKind.COMMA;
import static opennlp.tools.namefind.TokenKind.COUNTED;
import static opennlp.tools.namefind.TokenKind.CURRENCY;
import static opennlp.tools.namefind.TokenKind.CURRENCY_CODE;
import static opennlp.tools.namefind.TokenKind.CURRENCY_LAND;
import static opennlp.tools.namefind.TokenKind.CURRENCY_SIGN;
import static opennlp.tools.namefind.TokenKind.DASH;
import static opennlp.tools.namefind.TokenKind.DATE_CUE;
import static opennlp.tools.namefind.TokenKind.DAY;
import static opennlp.tools.namefind.TokenKind.DIGIT_WORD;
import static opennlp.tools.namefind.TokenKind.DOUBTFUL_MONTH;
import static opennlp.tools.namefind.TokenKind.ERA;
import static opennlp.tools.namefind.TokenKind.FRACTION;
import static opennlp.tools.namefind.TokenKind.HALF_OF_DAY;
import static opennlp.tools.namefind.TokenKind.HOUR;
import static opennlp.tools.namefind.TokenKind.LAST_OR_NEXT;
import static opennlp.tools.namefind.TokenKind.NUMBER;
import static opennlp.tools.namefind.TokenKind.OF;
import static opennlp.tools.namefind.TokenKind.ON;
import static opennlp.tools.namefind.TokenKind.ORDINAL;
import static opennlp.tools.namefind.TokenKind.PAST;
import static opennlp.tools.namefind.TokenKind.PER;
import static opennlp.tools.namefind.TokenKind.PERCENT;
import static opennlp.tools.namefind.TokenKind.PERCENTAGE;
import static opennlp.tools.namefind.TokenKind.PERIOD;
import static opennlp.tools.namefind.TokenKind.PERIODS;
import static opennlp.tools.namefind.TokenKind.PLAIN_MONTH;
import static opennlp.tools.namefind.TokenKind.POUND;
import static opennlp.tools.namefind.TokenKind.PRICE;
import static opennlp.tools.namefind.TokenKind.RECENT_YEAR;
import static opennlp.tools.namefind.TokenKind.ROUND_NUMBER;
import static opennlp.tools.namefind.TokenKind.SCALE;
import static opennlp.tools.namefind.TokenKind.SCALED_NUMBER;
import static opennlp.tools.namefind.TokenKind.SHORT_MONTH;
import static opennlp.tools.namefind.TokenKind.SHORT_SCALE;
import static opennlp.tools.namefind.TokenKind.SHORT_WEEKDAY;
import static opennlp.tools.namefind.TokenKind.STERLING;
import static opennlp.tools.namefind.TokenKind.TEEN_WORD;
import static opennlp.tools.namefind.TokenKind.TENS_WORD;
import static opennlp.tools.namefind.TokenKind.THE;
import static opennlp.tools.namefind.TokenKind.TODAY;
import static opennlp.tools.namefind.TokenKind.WEAK_CUE;
import static opennlp.tools.namefind.TokenKind.WEEKDAY;
import static opennlp.tools.namefind.TokenKind.WHOLE_DATE;
import static opennlp.tools.namefind.TokenKind.WHOLE_TIME;
import static opennlp.tools.namefind.TokenKind.YEAR;
import static opennlp.tools.namefind.TokenKind.ZONE;
import static opennlp.tools.namefind.TokenPattern.after;
import static opennlp.tools.namefind.TokenPattern.all;
import static opennlp.tools.namefind.TokenPattern.any;
import static opennlp.tools.namefind.TokenPattern.at;
import static opennlp.tools.namefind.TokenPattern.before;
import static opennlp.tools.namefind.TokenPattern.maybe;
import static opennlp.tools.namefind.TokenPattern.not;
import static opennlp.tools.namefind.TokenPattern.upTo;

/** The grammar of English dates, times, money and percentages. */
final class EnglishRules {
  private static final TokenPattern BELOW_HUNDRED =
      any(DIGIT_WORD, TEEN_WORD, all(TENS_WORD, maybe(maybe(DASH), DIGIT_WORD)));

  /** "4.5", "4.5 million", "half a million", "two hundred and five thousand". */
  private static final TokenPattern AMOUNT =
      all(
          any(NUMBER, BELOW_HUNDRED, all(maybe(FRACTION), A, before(SCALE))),
          upTo(5, SCALE, maybe(maybe(AND), BELOW_HUNDRED)));

  private static final TokenPattern FIGURE =
      any(all(NUMBER, any(upTo(2, SCALE), SHORT_SCALE)), SCALED_NUMBER);

  // In "from 10 to 15 %" there are two values, and in "10 - 15 %" one range.
  private static final TokenPattern AMOUNTS = all(maybe(NUMBER, DASH), AMOUNT);

  static final TokenPattern PERCENTAGES =
      any(all(AMOUNTS, any(PERCENT, all(PER, CENT))), PERCENTAGE);

  static final TokenPattern MONEY =
      any(
          all(
              any(all(maybe(CURRENCY_LAND), CURRENCY_SIGN), CURRENCY_CODE),
              FIGURE,
              maybe(DASH, FIGURE, not(before(PERCENT))),
              maybe(CURRENCY_CODE, not(before(NUMBER)))),
          all(PRICE, upTo(2, SCALE)),
          all(any(AMOUNTS, FIGURE), maybe(CURRENCY_LAND), CURRENCY, maybe(AND, AMOUNT, CENT)),
          // In "in 2019 $ 5" the sign belongs to what follows.
          all(FIGURE, any(CURRENCY_SIGN, CURRENCY_CODE), not(before(NUMBER, SCALED_NUMBER))),
          // Pounds are also a weight.
          all(AMOUNTS, POUND, STERLING),
          all(any(all(AMOUNTS, after(SCALE)), SCALED_NUMBER), POUND, not(before(OF))));

  static final TokenPattern TIMES =
      all(
          any(
              all(maybe(HOUR, DASH), HOUR, HALF_OF_DAY),
              all(
                  not(all(before(CAPITALISED), any(after(CAPITALISED), at(1, CAPITALISED)))),
                  WHOLE_TIME),
              all(FRACTION, PAST, HOUR, maybe(HALF_OF_DAY)),
              all(CLOCK, HALF_OF_DAY),
              all(CLOCK, any(before(ZONE), all(DASH, CLOCK))),
              // Without such a word before it, "3:16" may be a verse, a score or a ratio.
              all(
                  any(
                      after(AT, WEEKDAY, WHOLE_DATE, YEAR),
                      all(after(WEAK_CUE), not(after(OF))),
                      all(after(COMMA), at(-2, YEAR, WEEKDAY, WHOLE_DATE))),
                  CLOCK)),
          maybe(ZONE));

  private static final TokenPattern MONTH = any(PLAIN_MONTH, DOUBTFUL_MONTH, SHORT_MONTH);
  private static final TokenPattern NTH = all(maybe(TENS_WORD, maybe(DASH)), ORDINAL);
  private static final TokenPattern DAYS = all(DAY, maybe(DASH, DAY));

  /** In "on May 3 , 2000 people came" the number is no year. */
  private static final TokenPattern LIKELY_YEAR =
      all(not(all(before(ROUND_NUMBER), at(1, COUNTED))), YEAR);

  private static final TokenPattern DAY_OF_YEAR =
      any(
          all(any(DAYS, all(NTH, OF)), MONTH, maybe(maybe(COMMA), LIKELY_YEAR)),
          all(MONTH, any(DAYS, all(THE, NTH)), maybe(COMMA), LIKELY_YEAR),
          all(any(PLAIN_MONTH, all(after(ON, WEEKDAY, COMMA), MONTH)), DAYS),
          all(MONTH, any(DAYS, all(THE, NTH)), not(before(COUNTED, HALF_OF_DAY))),
          WHOLE_DATE);

  private static final TokenPattern YEARS =
      any(
          all(after(DATE_CUE), LIKELY_YEAR),
          all(
              any(after(WEAK_CUE, THE), all(after(AND), at(-2, YEAR))),
              RECENT_YEAR,
              not(before(COUNTED))),
          all(after(THE, A, PERIOD), before(RECENT_YEAR), not(before(ROUND_NUMBER)), YEAR),
          all(after(ASIDE, COMMA), RECENT_YEAR, before(ASIDE)),
          all(RECENT_YEAR, DASH, RECENT_YEAR, not(before(COUNTED))),
          all(NUMBER, ERA),
          all(ERA, NUMBER),
          all(NTH, maybe(DASH), CENTURY, maybe(ERA)));

  static final TokenPattern DATES =
      any(
          all(maybe(any(WEEKDAY, SHORT_WEEKDAY), maybe(COMMA), maybe(THE)), DAY_OF_YEAR),
          all(MONTH, maybe(any(OF, COMMA)), LIKELY_YEAR),
          PLAIN_MONTH,
          all(
              any(after(DATE_CUE, WEAK_CUE), all(after(AND), at(-2, PLAIN_MONTH))),
              DOUBTFUL_MONTH,
              not(before(CAPITALISED))),
          WEEKDAY,
          // "USA Today" is a name.
          all(not(all(after(CAPITALISED), before(CAPITALISED))), TODAY),
          all(not(after(THE)), LAST_OR_NEXT, any(PERIOD, WEEKDAY, PLAIN_MONTH, DOUBTFUL_MONTH)),
          all(any(AMOUNT, A), PERIODS, AGO),
          YEARS);

  /** Every match has a token of one of these kinds among its first three. */
  static final long ANCHORS =
      TokenKind.bits(
          NUMBER,
          SCALED_NUMBER,
          DIGIT_WORD,
          TEEN_WORD,
          TENS_WORD,
          SCALE,
          PRICE,
          PERCENTAGE,
          PLAIN_MONTH,
          DOUBTFUL_MONTH,
          SHORT_MONTH,
          WEEKDAY,
          SHORT_WEEKDAY,
          ORDINAL,
          WHOLE_DATE,
          TODAY,
          PERIOD,
          AGO,
          HOUR,
          CLOCK,
          WHOLE_TIME);

  /** Every match starts with an anchor, or with a token of one of these kinds. */
  static final long OPENERS =
      ANCHORS
          | TokenKind.bits(
              A, FRACTION, CURRENCY_LAND, CURRENCY_SIGN, CURRENCY_CODE, LAST_OR_NEXT, ERA);

  private EnglishRules() {}
}
