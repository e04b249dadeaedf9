package opennlp.morfologik;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import opennlp.morfologik.builder.MorfologikDictionayBuilder;

/** Writes and compiles tables. */
final class Dictionaries {
  static final String SHIPS =
      """
      sail,sails,NOUN
      sail,sails,VERB
      leave,left,VERB
      left,left,ADJ
      Bath,Bath,PROPN
      bath,bath,NOUN
      axis,axes,NOUN
      axe,axes,NOUN
      café,cafés,NOUN
      """;

  private Dictionaries() {}

  static Path table(Path folder, String lines, String encoder) throws IOException {
    Files.writeString(
        folder.resolve("lemmas.info"),
        "fsa.dict.separator=,\nfsa.dict.encoding=UTF-8\nfsa.dict.encoder=" + encoder + "\n");
    return Files.writeString(folder.resolve("lemmas.txt"), lines);
  }

  static Path compile(Path folder, String lines) throws IOException {
    return new MorfologikDictionayBuilder().build(table(folder, lines, "prefix"));
  }

  static String[] words(String text) {
    return text.split(" ", -1);
  }
}
