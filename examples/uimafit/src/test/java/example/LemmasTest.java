package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class LemmasTest {
  @Test
  void thePipelineFindsLemmas() throws Exception {
    assertEquals(List.of("the", "dog", "be", "bark", "."), Lemmas.of("The dogs were barking."));
  }
}
