package opennlp.uima.internal.training;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import opennlp.tools.util.Span;
import org.junit.jupiter.api.Test;

class TapeTest {
  @Test
  void randomValuesComeBackAcrossSeveralBlocks() {
    Random random = new Random(1);
    Tape tape = new Tape();
    List<List<Object>> written = new ArrayList<>();
    for (int i = 0; i < 20_000; i++) {
      int number = random.nextInt(Integer.MAX_VALUE) >> random.nextInt(31);
      String text = String.valueOf((char) random.nextInt(1 << 16)).repeat(random.nextInt(4));
      Span span = new Span(i, i + random.nextInt(300), random.nextBoolean() ? text : null);
      tape.number(number).text(text).word(text).spans(new Span[] {span});
      written.add(List.of(number, text, text, span));
    }

    Tape.Cursor cursor = tape.new Cursor();
    List<List<Object>> read = new ArrayList<>();
    while (cursor.hasMore()) {
      read.add(List.of(cursor.number(), cursor.text(), cursor.word(), cursor.spans()[0]));
    }

    assertThat(read).isEqualTo(written);
  }
}
