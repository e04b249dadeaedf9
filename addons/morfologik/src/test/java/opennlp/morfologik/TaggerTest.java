package opennlp.morfologik;

import static opennlp.morfologik.Dictionaries.compile;
import static opennlp.morfologik.Dictionaries.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import morfologik.stemming.Dictionary;
import opennlp.morfologik.tagdict.MorfologikPOSTaggerFactory;
import opennlp.morfologik.tagdict.MorfologikTagDictionary;
import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSSample;
import opennlp.tools.postag.POSTaggerME;
import opennlp.tools.postag.TagDictionary;
import opennlp.tools.util.CollectionObjectStream;
import opennlp.tools.util.TrainingParameters;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The samples teach that "sails" is a verb, and the dictionary allows it only to be a noun. */
class TaggerTest {
  private static final String NOUN_ONLY = "sail,sails,NOUN\n";

  @TempDir Path folder;

  private Path train(@Nullable TagDictionary dictionary) throws IOException {
    var factory = new MorfologikPOSTaggerFactory();
    factory.setTagDictionary(dictionary);
    var samples = Collections.nCopies(9, new POSSample(words("Ana sails"), words("NOUN VERB")));
    Path file = folder.resolve("pos.bin");
    POSTaggerME.train(
            "en", new CollectionObjectStream<>(samples), new TrainingParameters(), factory)
        .serialize(file);
    return file;
  }

  private TagDictionary read(String lines) throws IOException {
    return new MorfologikPOSTaggerFactory().createTagDictionary(compile(folder, lines).toFile());
  }

  private static String tagOf(String word, POSModel model) {
    return new POSTaggerME(model).tag(words("Ana " + word))[1];
  }

  @Test
  void aWordHasEachOfItsTagsOnce() throws IOException {
    TagDictionary tags = read(Dictionaries.SHIPS + "be,was\n");

    assertThat(tags.getTags("sails")).containsExactlyInAnyOrder("NOUN", "VERB");
    assertThat(tags.getTags("axes")).containsExactly("NOUN");
    assertThat(tags.getTags("Sails")).isNull();
    assertThat(tags.getTags("was")).isNull();
  }

  @Test
  void theModelCarriesItsDictionary() throws IOException {
    assertThat(tagOf("sails", new POSModel(train(null)))).isEqualTo("VERB");

    Path file = train(read(NOUN_ONLY));
    Files.delete(folder.resolve("lemmas.dict"));
    Files.delete(folder.resolve("lemmas.info"));

    assertThat(tagOf("sails", new POSModel(file))).isEqualTo("NOUN");
    assertThat(tagOf("Sails", new POSModel(file))).isEqualTo("VERB");
  }

  @Test
  void aDictionaryObjectThatIgnoresCaseIsStoredAsSuch() throws IOException {
    Path file =
        train(new MorfologikTagDictionary(Dictionary.read(compile(folder, NOUN_ONLY)), false));

    assertThat(tagOf("Sails", new POSModel(file))).isEqualTo("NOUN");
  }

  @Test
  void aStoredModelOfTheFirstFormatStillOpens() throws IOException {
    POSModel model = new POSModel(TaggerTest.class.getResource("format-1.bin"));

    assertThat(tagOf("sails", model)).isEqualTo("NOUN");
  }

  @Test
  void aModelThatLostAPartIsRefused() throws IOException {
    Path file = train(read(NOUN_ONLY));
    try (FileSystem zip = FileSystems.newFileSystem(file)) {
      Files.delete(zip.getPath("tagdict.morfologik_info"));
    }

    assertThatThrownBy(() -> new POSModel(file))
        .hasMessageContainingAll("pos.bin", "lacks tagdict.morfologik_info");
  }
}
