package opennlp.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import opennlp.tools.namefind.NameFinderME;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.namefind.TokenNameFinderModel;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NamesTest {
  private static TokenNameFinderModel model;

  @BeforeAll
  static void load() throws IOException {
    model = new TokenNameFinderModel(NamesTest.class.getResource("/opennlp/models/en/names.bin"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[person Ana Ruiz] paid [organization Acme Corp.] $ 4.5 million , up 12 % , in [location Oslo] on 3 May 2024 at 9:30 a.m.",
        "[person Tunde Okafor] sold [organization Brightwell Ltd.] 40 trucks in [location Nairobi] on Friday .",
        "[organization Norvex Inc.] hired [person Mei Tanaka] in [location São Paulo] last June .",
        "Prime Minister [person Ingrid Dahl] told the [organization United Nations] that [location Norway] would help .",
        "[person Émile Durand] was a French chemist who taught at the [organization University of Lyon] .",
        "[location LIMA] ( [organization Reuters] ) - Dr. [person Silva] 's team left [location Peru] .",
        "The meeting was moved to Tuesday , and I did n't go ."
      })
  void findsTheNames(String marked) throws IOException {
    NameSample expected =
        NameSample.parse(marked.replaceAll("\\[(\\w+)", "<START:$1>").replace("]", " <END>"), true);
    assertThat(new NameFinderME(model).find(expected.getSentence()))
        .containsExactly(expected.getNames());
  }
}
