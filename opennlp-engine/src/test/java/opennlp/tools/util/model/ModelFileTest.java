package opennlp.tools.util.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import opennlp.testing.ChildJvm;
import opennlp.testing.Texts;
import opennlp.testing.TinyModel;
import opennlp.tools.ml.model.MaxentModel;
import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSTaggerME;
import opennlp.tools.util.InvalidFormatException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFileTest {
  private static final String WAS_INITIALISED = "opennlp.test.initialised";

  @TempDir Path folder;

  /** No factory, and it tells when its static initialiser has run. */
  public static final class Bystander {
    static {
      System.setProperty(WAS_INITIALISED, "true");
    }
  }

  /** Loads each model file, and prints why it cannot. */
  public static final class Loader {
    public static void main(String[] files) {
      for (String file : files) {
        try {
          new POSModel(Path.of(file));
        } catch (IOException e) {
          System.out.println(e.getMessage());
        }
      }
    }
  }

  private void assertRefused(byte[] bytes, String... phrases) throws IOException {
    Path file = Files.write(folder.resolve("given.bin"), bytes);
    assertThatThrownBy(() -> new POSModel(file))
        .isInstanceOf(InvalidFormatException.class)
        .hasMessageStartingWith(file + ": ")
        .hasMessageContainingAll(phrases);
  }

  @Test
  void aWrongFileIsCalledWhatItIs() throws IOException {
    assertRefused(
        TinyModel.tokens().bytes(), "is a Tokenizer model", "a POSTagger model was expected");
    assertRefused("Dogs bark.".getBytes(UTF_8), "is a text file", "a POSTagger model was expected");
    assertRefused(new byte[0], "is an empty file");
    byte[] whole = TinyModel.tags("a", "b").weigh("x", 1, 2).bytes();
    for (int length = 2; length < 150; length++) {
      assertRefused(Arrays.copyOf(whole, length), "cut off", "a POSTagger model was expected");
    }
  }

  @Test
  void faultsInManifestAndEntriesAreNamed() throws IOException {
    assertRefused(
        TinyModel.tags("a").set("OpenNLP-Version", "3.0.0").bytes(), "3.0.0", "1.x and 2.x");
    assertRefused(
        TinyModel.tags("a").set("OpenNLP-Version", "new").bytes(), "\"new\" is no version");
    assertRefused(TinyModel.tags("a").set("BeamSize", "0").bytes(), "BeamSize");
    assertRefused(
        TinyModel.tags("a").set("factory", "my.Factory").bytes(), "my.Factory", "class path");
    assertRefused(
        TinyModel.tags("a").with("extra.blob", "").bytes(), "extra.blob", "no known kind");
    assertRefused(
        TinyModel.tags("a")
            .with("generator.featuregen", "<generators>\n<tokn/></generators>")
            .bytes(),
        "generator.featuregen: line 2",
        "tokn");
  }

  @Test
  void claimsAndBombsAreRefusedOnASmallHeap() throws Exception {
    byte[] claim = {0, 2, 'Q', 'N', 0x7F, -1, -1, -1};
    Path claims =
        Files.write(
            folder.resolve("claims.bin"), TinyModel.tags("a").with("pos.model", claim).bytes());
    Path bomb = folder.resolve("bomb.bin");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(bomb), UTF_8)) {
      zip.setLevel(Deflater.BEST_SPEED);
      zip.putNextEntry(new ZipEntry("pos.model"));
      byte[] zeros = new byte[1 << 20];
      for (int i = 0; i < 200; i++) {
        zip.write(zeros);
      }
    }
    assertThat(ChildJvm.run(List.of("-Xmx128m"), Loader.class, claims.toString(), bomb.toString()))
        .contains("claims 2147483647 outcomes", "unpacks to more than the limit");
  }

  @Test
  void aNamedClassOfAnotherKindIsNeverInitialised() throws IOException {
    String name = Bystander.class.getName();
    assertRefused(TinyModel.tags("a").set("factory", name).bytes(), name, "POSTaggerFactory");
    assertRefused(
        TinyModel.tags("a").set("serializer-class-pos.model", name).bytes(),
        name,
        "ArtifactSerializer");
    assertThat(System.getProperty(WAS_INITIALISED)).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"tags.tagdict", "ngram.dictionary", "generator.featuregen"})
  void aDoctypeIsRefusedBeforeItsFileIsRead(String entry) throws IOException {
    // Were the file read, the parser would fail on its content instead.
    java.net.URI file = Files.writeString(folder.resolve("private.txt"), "<<not a DTD").toUri();
    for (String doctype :
        List.of("SYSTEM '" + file + "'", "[<!ENTITY % e SYSTEM '" + file + "'> %e;]")) {
      assertRefused(
          TinyModel.tags("a")
              .with(entry, "<!DOCTYPE dictionary " + doctype + "><dictionary/>")
              .bytes(),
          entry,
          "A DOCTYPE is not allowed");
    }
  }

  @Test
  void savingAndJavaSerializationLoseNothing() throws Exception {
    POSModel model =
        new POSModel(
            TinyModel.tags("a", "b")
                .weigh("w=x", 0, 1)
                .set("Own", "value")
                .with("LICENSE.txt", "free")
                .stream());
    model.serialize(folder.resolve("copy.bin").toFile());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(new POSModel(folder.resolve("copy.bin")));
    }
    POSModel copy =
        (POSModel)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertThat(new POSTaggerME(copy).tag(Texts.words("x y"))).containsExactly("b", "a");
    assertThat(copy.getManifestProperty("Own")).isEqualTo("value");
    assertThat(copy.<byte[]>getArtifact("LICENSE.txt")).isEqualTo("free".getBytes(UTF_8));
    assertThat(copy.<MaxentModel>getArtifact("pos.model").getOutcome(1)).isEqualTo("b");
  }
}
