package opennlp.tools.namefind;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import opennlp.tools.util.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RuleNameFinderTest {
  private final RuleNameFinder finder = new RuleNameFinder();

  /** Checks a sentence in which brackets mark all that must be found. */
  private void check(String type, String marked) {
    String[] tokens = marked.replaceAll("[\\[\\]]", "").split(" ");
    Span[] found = finder.find(tokens);
    for (Span span : found) {
      tokens[span.getStart()] = "[" + tokens[span.getStart()];
      tokens[span.getEnd() - 1] += "]";
    }
    assertThat(String.join(" ", tokens)).isEqualTo(marked);
    assertThat(found).extracting(Span::getType).containsOnly(type);
  }

  @Test
  void allFourKindsAreFoundInOneSentence() {
    String[] tokens =
        "Ana Ruiz paid Acme Corp. $ 4.5 million , up 12 % , in Oslo on 3 May 2024 at 9:30 a.m."
            .split(" ");

    assertThat(finder.find(tokens))
        .containsExactly(
            new Span(5, 8, "money"),
            new Span(10, 12, "percentage"),
            new Span(16, 19, "date"),
            new Span(20, 22, "time"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[$ 5]",
        "[$ 1,200.50] each",
        "[€ 3 bn]",
        "[£ 4.5m]",
        "[US$ 20 billion]",
        "[US $ 20]",
        "[$4.5 million]",
        "[20€]",
        "[20 €] each",
        "[EUR 300]",
        "[300 USD]",
        "[$ 300 CAD]",
        "[Rs. 5 crore]",
        "[₹ 1,00,000]",
        "[$ 5 - 10 million]",
        "from [$ 5] to [$ 10]",
        "[$ 5] - [$ 10]",
        "[fifty cents]",
        "[Twenty - five dollars]",
        "[twenty-five euros]",
        "[two hundred and five thousand yen]",
        "[half a million dollars]",
        "[a million bucks]",
        "[ten dollars and five cents]",
        "[5 dollars] and [6 euros]",
        "[3 million Swiss francs]",
        "[40 pounds sterling]",
        "[2 million pounds] a year",
        "a loss of [2000 dollars]",
        "item 7 [$ 5]",
        "[$ .99]"
      })
  void money(String marked) {
    check("money", marked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[12 %]",
        "[12%]",
        "[0.5 percent]",
        "[-3.2 %]",
        "[seven per cent]",
        "[a hundred percent]",
        "[10 - 15 %]",
        "[10-15%]",
        "from [10 %] to [15 pct]",
        "up by [2000 %]",
        "[Forty five percent] agreed"
      })
  void percentages(String marked) {
    check("percentage", marked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[9:30 a.m.]",
        "[5 PM]",
        "[5pm]",
        "[11.15 p.m] .",
        "[9:30am EST]",
        "at [14:30]",
        "from [09:00] until [17:45:10]",
        "[23:59 UTC]",
        "[nine o'clock]",
        "[9 o’clock]",
        "[half past six]",
        "at [noon]",
        "Daily [08:00 - 20:00]",
        "[Midnight] came",
        "[9 - 11 a.m.]",
        "at [9:00 - 10:30]",
        "[08:15:59 AM]"
      })
  void times(String marked) {
    check("time", marked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[3 May 2024]",
        "[May 3 , 2024] ,",
        "[Sept. 11]",
        "the [3rd of May]",
        "[May the fourth]",
        "the [twenty - first of June , 1990]",
        "[Monday , 6 January 2020]",
        "[Sat , Jan 4]",
        "[3 - 5 May]",
        "[May 3 - 5 , 2024]",
        "[March 2020]",
        "[June of 1944]",
        "[December] was cold",
        "in [May]",
        "since [March] I ran",
        "on [May 3] workers struck",
        "on [May 3] , 2000 people came",
        "[2024-05-03]",
        "[2024-05-03T09:30:00Z]",
        "[5/3/24]",
        "[31.12.1999]",
        "[03-May-2024]",
        "in [1066]",
        "In [1999] sales rose",
        "by [2030] .",
        "between [1990] and [1995]",
        "the [2016] election",
        "Lund ( [1987] )",
        "( Lund , [1987] ; Ek , [2001] )",
        "Ek ( d. [1975] )",
        "the [2014] protests",
        "a [2003] interview",
        "between [October] and [April]",
        "[1914 - 1918]",
        "[1914–1918]",
        "the [1990s]",
        "the ['80s]",
        "[44 BC]",
        "[AD 79]",
        "the [19th century]",
        "on [Friday]",
        "in Oslo [today]",
        "[Yesterday] it rained",
        "[last week]",
        "[next Tuesday]",
        "[last May]",
        "[three years ago]",
        "[a month ago]",
        "[JULY 4TH]"
      })
  void dates(String marked) {
    check("date", marked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "May I come in ?",
        "You may march on",
        "Theresa May spoke",
        "a letter from April Lund",
        "They met Theresa May 3 times",
        "these 3 may fail",
        "Jan sat in the Sun",
        "an august body",
        "USA Today",
        "the last year of school",
        "this may help",
        "room 2024",
        "the 2000 soldiers",
        "Theresa and May",
        "in 2000 cases",
        "a crowd of 1950 people",
        "up to 1024 bytes",
        "version 1.2.10",
        "10.0.0.1",
        "13/13/2020",
        "2024-13-01",
        "call 555-1234",
        "1/2 cup",
        "32 May",
        "John 3:16",
        "a ratio of 1:50",
        "at 16:9",
        "at 25:00",
        "at 9:75",
        "at 5 I am home",
        "15 pm",
        "Midnight Oil",
        "He weighs 180 pounds",
        "2 million pounds of beef",
        "the dollar fell",
        "$ HOME",
        "5 m long",
        "10k runners",
        "the % sign",
        "a large percent",
        "5 per day",
        "one second",
        "first of all",
        "two hundred and five",
        "a quarter of it",
        ""
      })
  void lookalikesAreNotFound(String sentence) {
    assertThat(finder.find(sentence.split(" "))).isEmpty();
  }

  @Test
  void everyKindHasABitOfItsOwn() {
    assertThat(Long.bitCount(TokenKind.bits(TokenKind.values())))
        .isEqualTo(TokenKind.values().length);
  }

  @Test
  void longRunsOfNumbersAndHugeTokensAreGotThrough() {
    String[] tokens =
        ("one hundred and ".repeat(30_000) + "1,".repeat(500_000) + " 5 %").split(" ");

    assertThat(finder.find(tokens)).containsExactly(new Span(90_001, 90_003, "percentage"));
  }

  @Test
  void randomTokensGiveOrderedSpansAndTheShortCutLosesNoMatch() {
    String[] words =
        ("$ US USD 5 3rd 4.5m 2024 1900 twenty five million a half past and of the on in at - , % per cent dollars pounds May Jan Sat Monday last year years ago"
                + " AD century 9:30 9.30 pm noon EST 5/3/24 today dogs")
            .split(" ");
    TokenPattern grammar =
        TokenPattern.any(
            EnglishRules.MONEY, EnglishRules.PERCENTAGES, EnglishRules.TIMES, EnglishRules.DATES);
    Random random = new Random(5);
    for (int round = 0; round < 5000; round++) {
      String[] tokens =
          random.ints(12, 0, words.length).mapToObj(i -> words[i]).toArray(String[]::new);
      long[] kinds = Stream.of(tokens).mapToLong(TokenKind::of).toArray();
      List<Span> expected = new ArrayList<>();
      for (int start = 0; start < tokens.length; ) {
        int length = grammar.longest(kinds, start);
        if (length > 0) {
          expected.add(new Span(start, start + length));
        }
        start += Math.max(1, length);
      }

      assertThat(finder.find(tokens))
          .as(String.join(" ", tokens))
          .extracting(span -> new Span(span.getStart(), span.getEnd()))
          .isEqualTo(expected);
    }
  }
}
