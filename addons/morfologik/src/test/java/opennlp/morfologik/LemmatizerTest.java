package opennlp.morfologik;

import static opennlp.morfologik.Dictionaries.SHIPS;
import static opennlp.morfologik.Dictionaries.compile;
import static opennlp.morfologik.Dictionaries.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import morfologik.stemming.Dictionary;
import opennlp.morfologik.builder.MorfologikDictionaryBuilder;
import opennlp.morfologik.lemmatizer.MorfologikLemmatizer;
import opennlp.tools.util.InvalidFormatException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LemmatizerTest {
  private final MorfologikDictionaryBuilder builder = new MorfologikDictionaryBuilder();
  @TempDir Path folder;

  @Test
  void aWordIsFoundByItsTagAsItIsSpeltOrInLowerCase() throws IOException {
    var lemmatizer = new MorfologikLemmatizer(compile(folder, SHIPS));

    assertThat(
            lemmatizer.lemmatize(
                words("left left Bath Bath CAFÉS sails sail , \uD800 "),
                words("VERB ADJ PROPN NOUN NOUN ADJ NOUN X X X")))
        .containsExactly(words("leave left Bath bath café O O O O O"));
    assertThat(lemmatizer.lemmatize(List.of("axes", "oars"), List.of("NOUN", "NOUN")))
        .containsExactly(List.of("axe", "axis"), List.of("O"));
    assertThatThrownBy(() -> lemmatizer.lemmatize(words("a b"), words("X")))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void anEntryWithoutATagDoesNotTakeThatOfAnEarlierWord() throws IOException {
    var lemmatizer = new MorfologikLemmatizer(compile(folder, "go,went,VERB\nbe,was\n"));

    assertThat(lemmatizer.lemmatize(words("went was was"), words("VERB VERB ")))
        .containsExactly("go", "O", "be");
  }

  /** Words of 235 bytes are there because their cut is coded as the byte of a comma. */
  @ParameterizedTest
  @ValueSource(strings = {"suffix", "prefix", "infix", "none"})
  void everyEntryComesBackOnEachOfSeveralThreads(String encoder) throws Exception {
    Random random = new Random(1);
    List<String[]> rows = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      rows.add(new String[] {word(random), word(random), "T" + i});
    }
    rows.add(new String[] {"b", "a".repeat(235), "LONG"});
    String lines =
        rows.stream().map(row -> String.join(",", row)).collect(Collectors.joining("\n"));
    Path file = builder.build(Dictionaries.table(folder, lines, encoder));
    var lemmatizer = new MorfologikLemmatizer(Dictionary.read(file));
    Callable<String[]> all = () -> lemmatizer.lemmatize(column(rows, 1), column(rows, 2));

    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      for (Future<String[]> each :
          threads.invokeAll(Stream.generate(() -> all).limit(40).toList())) {
        assertThat(each.get()).isEqualTo(column(rows, 0));
      }
    } finally {
      threads.shutdown();
    }
    assertThat(new MorfologikLemmatizer(file).lemmatize(column(rows, 1), column(rows, 2)))
        .isEqualTo(column(rows, 0));
  }

  private static String word(Random random) {
    String[] letters = {"a", "b", "é", "ł", "語", "😀"};
    return random
        .ints(1 + random.nextInt(6), 0, letters.length)
        .mapToObj(i -> letters[i])
        .collect(Collectors.joining());
  }

  private static String[] column(List<String[]> rows, int index) {
    return rows.stream().map(row -> row[index]).toArray(String[]::new);
  }

  @Test
  void filesAsPeopleSaveThemGiveTheSameDictionary() throws IOException {
    byte[] expected = Files.readAllBytes(compile(folder, SHIPS));
    String untidy = "\uFEFF" + (SHIPS + SHIPS).replace(",", ", ").replace("\n", " \r\n\r\n");
    Path table = Dictionaries.table(folder, untidy, "prefix");
    Path info = folder.resolve("lemmas.info");
    Files.writeString(info, "\uFEFF" + Files.readString(info).replace("\n", "\r\n"));

    assertThat(builder.build(table)).hasFileName("lemmas.dict").hasBinaryContent(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sails|is no entry",
        "1,000,1,000,NUM|choose another separator",
        "sail,,NOUN|is no entry",
        ",sails,|neither a lemma nor a tag",
        "a,LONG,X|more than 1000 bytes"
      })
  void aBadLineIsNamedAndTheOldDictionaryStays(String line, String words) throws IOException {
    Path dictionary = compile(folder, SHIPS);
    byte[] before = Files.readAllBytes(dictionary);

    assertThatThrownBy(() -> compile(folder, "a,a,X\n" + line.replace("LONG", "é".repeat(600))))
        .isInstanceOf(InvalidFormatException.class)
        .hasMessageContainingAll("lemmas.txt:2", words);
    assertThat(dictionary).hasBinaryContent(before);
  }

  @Test
  void missingAndMisplacedFilesAreExplained() throws IOException {
    Path dictionary = compile(folder, SHIPS);
    Path table = folder.resolve("lemmas.txt");
    Path info = folder.resolve("lemmas.info");

    assertThatThrownBy(() -> builder.build(dictionary)).hasMessageContaining("Give the table");
    assertThatThrownBy(() -> builder.build(table, false, true, true, true, true))
        .hasMessageContaining("lemmas.dict exists");
    assertThatThrownBy(() -> new MorfologikLemmatizer(table))
        .hasMessageContaining("lemmas.txt is no Morfologik dictionary");
    assertThatThrownBy(() -> compile(folder, "\n")).hasMessageContaining("lemmas.txt is empty");
    Files.writeString(info, Files.readString(info).replace(',', '+'));
    assertThatThrownBy(() -> new MorfologikLemmatizer(dictionary))
        .hasMessageContaining("lacks the separator");
    Files.writeString(info, "fsa.dict.encoder=prefix");
    assertThatThrownBy(() -> builder.build(table)).hasMessageContaining("lemmas.info is not valid");
    Files.delete(info);
    assertThatThrownBy(() -> builder.build(table)).hasMessageContaining("lemmas.info is missing");
  }

  @Test
  void aDictionaryThatIsCutOffAnywhereIsRefusedAtLoad() throws IOException {
    Path dictionary = compile(folder, SHIPS);
    byte[] whole = Files.readAllBytes(dictionary);

    for (int length = 0; length < whole.length; length++) {
      Files.write(dictionary, Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> new MorfologikLemmatizer(dictionary), "%d bytes", length)
          .isInstanceOf(InvalidFormatException.class)
          .hasMessageContaining("lemmas.dict");
    }
  }

  @Test
  void anAutomatonWithACycleIsRefused() throws IOException {
    Path dictionary = compile(folder, SHIPS);
    // The FSA5 format: a header, then arcs of label and target * 8 + flags, where 2 is "last".
    byte[] header = {'\\', 'f', 's', 'a', 5, '_', '+', 1};
    byte[] arcs = {0, 2, '^', 4 * 8 + 2, ',', 4 * 8 + 2};
    Files.write(dictionary, header);
    Files.write(dictionary, arcs, StandardOpenOption.APPEND);

    assertThatThrownBy(() -> new MorfologikLemmatizer(dictionary))
        .hasMessageContaining("more than 1000 bytes");
  }
}
