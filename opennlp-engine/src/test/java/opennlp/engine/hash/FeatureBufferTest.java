package opennlp.engine.hash;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import opennlp.testing.Texts;
import org.junit.jupiter.api.Test;

class FeatureBufferTest {
  @Test
  void aFeatureHasTheHashOfItsName() {
    for (String text : Texts.odd(500)) {
      for (FeatureBuffer out : List.of(FeatureBuffer.hashing(1000), FeatureBuffer.spelling())) {
        out.prefix(new Part("p1"));
        out.start(new Part("dropped"));
        out.start(new Part(text)).add('|').addLower(text + "\uD801\uDC00").addNumber(120).end();
        String lower =
            text.codePoints()
                .map(Character::toLowerCase)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
        assertThat(out.hash(0))
            .isEqualTo(TextHash.of("p1" + text + "|" + lower + "\uD801\uDC28120"));
      }
    }
  }

  @Test
  void theIndexKeepsItsValuesAsItGrows() {
    HashIndex index = new HashIndex(0);
    for (int i = 0; i < 10_000; i++) {
      index.put(i, i + 1L);
    }
    assertThat(IntStream.range(0, 10_000).allMatch(i -> index.get(i) == i + 1)).isTrue();
    assertThat(index.get(10_000)).isEqualTo(HashIndex.ABSENT);
  }
}
