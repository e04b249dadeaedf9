package opennlp.recipes.lexicon;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WordNetTest {
  @Test
  void namesAndCommonWordsGetTheirClasses(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("data.noun"),
        """
          1 A licence
        01 15 n 01 Port_Ana 0 001 @i 09 n 0000 | a small town by the sea
        02 18 n 02 Ruiz 0 Ana_Ruiz 0 001 @i 09 n 0000 | a sailor
        03 18 n 01 pilot 0 000 | one who steers
        04 06 n 01 pilot 0 000 | a small flame
        """);
    Files.writeString(folder.resolve("index.noun"), "pilot n 2 0 2 0 03 04  \n");
    Files.writeString(folder.resolve("data.verb"), "01 38 v 01 pilot 0 000 | steer\n");
    Files.writeString(folder.resolve("data.adj"), "01 01 a 01 Anan(a) 0 000 | of Port Ana\n");
    Files.writeString(folder.resolve("data.adv"), "");

    WordNet.read(folder, Set.of("piloted")).write(folder.resolve("out.txt"));

    assertThat(Files.readAllLines(folder.resolve("out.txt")))
        .containsExactly(
            "ana\tGiven",
            "ana ruiz\tPerson",
            "anan\tAdjective",
            "pilot\tperson verb",
            "piloted\tverb",
            "port ana\tTown",
            "ruiz\tPerson Surname");
  }
}
