package opennlp.engine.ngram;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class NgramTrieTest {
  @Test
  void aFullTrieRefusesAnotherNgram() {
    NgramTrie trie = new NgramTrie(3);
    trie.findOrMake(new String[] {"a", "b"});

    assertThatThrownBy(() -> trie.findOrMake(new String[] {"c"}))
        .hasMessageStartingWith("A model holds at most 3 n-grams");
  }
}
