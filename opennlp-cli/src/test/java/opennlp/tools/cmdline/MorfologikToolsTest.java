package opennlp.tools.cmdline;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import opennlp.morfologik.lemmatizer.MorfologikLemmatizer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MorfologikToolsTest {
  private static final String TO_TABLE = "XMLDictionaryToTable -inputFile ./tags.xml -outputFile ";

  @TempDir Path folder;
  private Workspace user;

  @BeforeEach
  void writeTheDictionary() throws IOException {
    user = new Workspace(folder);
    user.write(
        "tags.xml",
        """
        <dictionary case_sensitive="true">
          <entry tags="N"><token>sails</token></entry>
          <entry tags=","><token>,</token></entry>
          <entry tags="N V"><token>café</token></entry>
        </dictionary>
        """);
  }

  @Test
  void anXmlDictionaryEndsUpInATaggerAsTheManualDescribes() throws IOException {
    user.ok(TO_TABLE + "./tags.txt");
    assertThat(Files.readString(folder.resolve("tags.txt")))
        .isEqualTo("\t,\t,\n\tcafé\tN\n\tcafé\tV\n\tsails\tN\n");

    user.ok("MorfologikDictionaryBuilder -inputFile ./tags.txt -acceptBOM true -acceptCR false");
    user.train(
        "POSTaggerTrainer -type perceptron -lang en -encoding UTF-8 -dict ./tags.dict"
            + " -factory opennlp.morfologik.tagdict.MorfologikPOSTaggerFactory",
        "Ana_N sails_V ,_,");

    assertThat(user.ok("POSTagger ./model", "Ana sails ,").out()).contains("Ana_N sails_N ,_,");
  }

  @Test
  void aTableMayHaveAnotherEncodingThanItsDictionary() throws IOException {
    user.write("in.info", "fsa.dict.separator=;\nfsa.dict.encoding=UTF-8\nfsa.dict.encoder=none");
    Files.writeString(folder.resolve("in.txt"), "café;cafés;N", UTF_16);

    user.ok("MorfologikDictionaryBuilder -inputFile ./in.txt -encoding UTF-16");

    var lemmatizer = new MorfologikLemmatizer(folder.resolve("in.dict"));
    assertThat(lemmatizer.lemmatize(new String[] {"cafés"}, new String[] {"N"}))
        .containsExactly("café");
    assertThat(user.run("MorfologikDictionaryBuilder -inputFile ./in.txt -overwrite false").err())
        .contains("in.dict exists");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "./tags.txt -separator ,|has the separator",
        "./tags.txt -encoding US-ASCII|café",
        "./tags.txt -encoding UTF-16|not one byte",
        "./tags.info|cannot end in .info",
        "./tags.xml|would replace an input"
      })
  void aTableThatWouldLoseSomethingIsNotWritten(String arguments, String message) {
    Run run = user.run(TO_TABLE + arguments);

    assertThat(run.status()).isNotZero();
    assertThat(run.err()).contains(message);
    assertThat(folder.toFile().list()).containsExactly("tags.xml");
  }
}
