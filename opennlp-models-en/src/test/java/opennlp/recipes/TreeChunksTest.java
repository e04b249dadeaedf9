package opennlp.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import opennlp.tools.parser.Parse;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreeChunksTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "(S (NP (NP (PRP$ Its) (NN keeper) (POS 's)) (ADJP (RB very) (JJ old)) (NN lamp)) (VP (MD will) (ADVP (RB soon)) (VP (VB burn) (PP (IN on) (NP (DT the) (NN reef))))) (. .))"
            + "|B-NP I-NP B-NP I-NP I-NP I-NP B-VP I-VP I-VP B-PP B-NP I-NP O",
        "(S (NP (NP (NNS Gulls)) (CC and) (NP (NNS terns))) (VP (VBP want) (S (VP (TO to) (VP (VB fly) (PRT (RP off)) (ADVP (RB now)))))))"
            + "|B-NP O B-NP B-VP I-VP I-VP B-PRT B-ADVP",
        "(SBAR (IN if) (S (NP (NML (NN sea) (HYPH -) (NN salt)) (NN air)) (VP (VBZ is) (ADJP (RB too) (JJ cold)))))"
            + "|B-SBAR B-NP I-NP I-NP I-NP B-VP B-ADJP I-ADJP"
      })
  void aTreeFlattensToChunks(String tree, String chunks) {
    assertThat(TreeChunks.of(Parse.parseParse(tree)).getPreds()).containsExactly(chunks.split(" "));
  }
}
