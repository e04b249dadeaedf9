package opennlp.tools.entitylinker;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LinkedSpanTest {
  private static BaseLink link(String id) {
    return new BaseLink("parent", id, "name", "type") {};
  }

  private static LinkedSpan<BaseLink> span(String id, int start) {
    return new LinkedSpan<>(new ArrayList<>(List.of(link(id))), start, 5, "location");
  }

  @Test
  void linksAreEqualWhateverTheirScores() {
    BaseLink scored = link("1");
    scored.setScoreMap(Map.of("first", 1.0));
    scored.getScoreMap().put("second", 2.0);

    assertThat(scored).isEqualTo(link("1")).hasSameHashCodeAs(link("1")).isNotEqualTo(link("2"));
    assertThat(scored.getScoreMap()).containsOnlyKeys("first", "second");
  }

  @Test
  void spansDifferByPlaceSentenceAndLinks() {
    LinkedSpan<BaseLink> later = span("1", 0);
    later.setSentenceid(1);

    assertThat(span("1", 0))
        .isEqualTo(span("1", 0))
        .hasSameHashCodeAs(span("1", 0))
        .isNotEqualTo(span("2", 0))
        .isNotEqualTo(span("1", 1))
        .isNotEqualTo(later);
  }
}
