package opennlp.uima;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static opennlp.uima.Fixtures.labels;
import static opennlp.uima.Fixtures.texts;
import static opennlp.uima.Lessons.labelled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.zip.GZIPOutputStream;
import opennlp.uima.internal.Names;
import org.apache.uima.UIMAFramework;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.impl.XmiCasSerializer;
import org.apache.uima.collection.CollectionReader;
import org.apache.uima.fit.factory.CasFactory;
import org.apache.uima.util.XMLInputSource;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs each reader from its descriptor. */
class ReadersTest {
  private static final String CONTRACTIONS =
      """
      1-2 don't _ _ _ _ _ _ _ _
      1 do do AUX _ _ _ _ _ _
      2 n't not PART _ _ _ _ _ _
      3-4 zum _ _ _ _ _ _ _ _
      3 zu zu ADP _ _ _ _ _ _
      4 dem der DET _ _ _ _ _ _
      4.1 gone _ _ _ _ _ _ _ _
      5 Zoo _ NOUN _ _ _ _ _ NE=B-zoo

      #newpar
      1 Go go VERB _ _ _ _ _ _

      #newdoc
      1 Stop stop VERB _ _ _ _ _ _
      """
          .replace(' ', '\t');

  private static CAS cas;

  @TempDir Path folder;

  @BeforeAll
  static void createCas() throws Exception {
    cas = CasFactory.createCas();
  }

  @Test
  void textsComeInOrderOfPathWithoutHiddenAndOtherFiles() throws Exception {
    write("b.txt", "\uFEFFTwo\r\n");
    write("a/deep/x.TXT", "One");
    write(".c.txt", "Hidden");
    write("d.md", "Other");
    Files.writeString(folder.resolve("e.txt"), "José", ISO_8859_1);

    assertThat(read(reader("Text"), CAS::getDocumentText))
        .containsExactly("One", "Two\r\n", "José");
    assertThat(read(reader("Text", "reader.IsRecursive", false), CAS::getDocumentText))
        .containsExactly("Two\r\n", "José");
    assertThat(read(reader("Text", "reader.Extension", ".md"), CAS::getDocumentText))
        .containsExactly("Other");
    assertThat(read(reader("Text", "reader.Extension", "*"), CAS::getDocumentText)).hasSize(4);
  }

  @Test
  void subfoldersGiveCategoriesOrLanguages() throws Exception {
    write("de/old/a.txt", "Eulen");
    write("en/a.txt", "Owls");

    assertThat(read(reader("Text", "reader.FolderLabel", "LANGUAGE"), CAS::getDocumentLanguage))
        .containsExactly("de", "en");
    assertThat(
            read(
                reader("Text", "reader.FolderLabel", "CATEGORY", "Language", "fr"),
                each -> labelled(each, Names.CATEGORY + ":category") + each.getDocumentLanguage()))
        .containsExactly("[Eulen/de]fr", "[Owls/en]fr");
    write("loose.txt", "Owls");
    assertThatThrownBy(() -> reader("Text", "reader.FolderLabel", "CATEGORY"))
        .hasStackTraceContaining("loose.txt is in no subfolder");
  }

  @Test
  void aSourceWithoutDocumentsFailsAtTheStart() {
    assertThatThrownBy(() -> reader("Xmi")).hasStackTraceContaining("This folder has no .xmi file");
    assertThatThrownBy(() -> reader("Text", "reader.Source", "absent"))
        .hasStackTraceContaining("absent: no such file or folder");
  }

  @Test
  void readingGoesOnAfterABadFile() throws Exception {
    Files.writeString(folder.resolve("a.conllu"), "# José\n", ISO_8859_1);
    Files.copy(Lessons.OWLS, folder.resolve("b.conllu"));
    CollectionReader reader = reader("Conllu", "reader.Encoding", "UTF-8");

    assertThatThrownBy(reader::hasNext).hasMessageContaining("a.conllu:1");
    assertThat(read(reader, CAS::getDocumentText)).containsExactly(Lessons.TEXT);
  }

  @Test
  void aMultiwordTokenIsSplitOnRequestIfItsWordsSpellIt() throws Exception {
    write("a.conllu", CONTRACTIONS);

    assertThat(read(reader("Conllu"), CAS::getDocumentText))
        .containsExactly("don't zum Zoo\n\nGo", "Stop");
    assertThat(read(reader("Conllu"), each -> labelled(each, Names.POS)).get(0))
        .containsExactly("don't/AUX+PART", "zum/ADP+DET", "Zoo/NOUN", "Go/VERB");
    assertThat(read(reader("Conllu"), each -> labels(each, Names.XPOS)).get(0)).containsOnlyNulls();
    assertThat(read(reader("Conllu"), each -> labelled(each, Names.NAME + ":nameType")).get(0))
        .containsExactly("Zoo/zoo");
    assertThat(
            read(
                    reader("Conllu", "reader.IsSplitContractions", true),
                    each -> labelled(each, Names.LEMMA))
                .get(0))
        .containsExactly("do/do", "n't/not", "zum/zu+der", "Zoo/null", "Go/go");
  }

  @ParameterizedTest
  @CsvSource({
    "NE=B-person, NE=person, Write O",
    "(NNP Ana), '', 5 words for 6 tokens",
    "(NNP Ana), (NNP Ana, In the tree",
    "Entity=1), X=1, never closed",
    "= Dr. Ana, = Dr. Eva, not in the rest of its text"
  })
  void aWrongLayerOfConlluIsReportedWithItsPlace(String right, String wrong, String message)
      throws Exception {
    write("a.conllu", Files.readString(Lessons.OWLS).replace(right, wrong));

    assertThatThrownBy(() -> read(reader("Conllu"), CAS::getDocumentText))
        .hasMessageContaining("a.conllu:4: ")
        .hasMessageContaining(message);
  }

  @Test
  void bratSpansBecomeNames() throws Exception {
    write("a.txt", "Ana sails Fram.");
    write("a.ann", "T1\tPerson 0 3\tAna\nT2\tShip 10 14\tFram\n");

    assertThat(
            read(
                reader("Brat"),
                each -> texts(each, Names.PERSON) + " " + labelled(each, Names.NAME + ":nameType")))
        .containsExactly("[Ana] [Fram/Ship]");
    assertThat(
            read(
                reader("Brat", "NameTypeMap", "Ship:" + Names.LOCATION),
                each -> texts(each, Names.PERSON) + " " + texts(each, Names.LOCATION)))
        .containsExactly("[] [Fram]");
    assertThat(
            read(
                    reader("Brat", "NameType", Names.CHUNK, "NameLabelFeature", "chunkType"),
                    each -> labelled(each, Names.CHUNK + ":chunkType"))
                .get(0))
        .containsExactly("Ana/Person", "Fram/Ship");
  }

  @Test
  void xmiKeepsItsAnnotationsAndItsLanguage() throws Exception {
    write("a.xmi", xmi());
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve("b.xmi.gz")))) {
      Files.copy(folder.resolve("a.xmi"), out);
    }

    assertThat(
            read(
                reader("Xmi", "Language", "fr"),
                each -> texts(each, Names.PERSON) + each.getDocumentLanguage()))
        .containsExactly("[Ana Ruiz]en", "[Ana Ruiz]en");
  }

  @Test
  void unknownTypesAreDroppedOnlyOnRequest() throws Exception {
    write("a.xmi", xmi().replace(":Person", ":Human"));

    assertThatThrownBy(() -> read(reader("Xmi"), CAS::getDocumentText))
        .hasMessageContainingAll("a.xmi:", "Human", "IsIgnoreUnknownTypes");
    assertThat(
            read(
                    reader("Xmi", "reader.IsIgnoreUnknownTypes", true),
                    each -> texts(each, Names.LOCATION))
                .get(0))
        .containsExactly("Oslo", "Oslo");
  }

  @ParameterizedTest
  @CsvSource({
    "</xmi:XMI>, '', whole XMI",
    "' Oslo has trams.', '', Correct its offsets",
    "<xmi:XMI, <!DOCTYPE x><xmi:XMI, DOCTYPE"
  })
  void damagedXmiIsReportedWithItsFile(String right, String wrong, String message)
      throws Exception {
    write("a.xmi", xmi().replace(right, wrong));

    assertThatThrownBy(() -> read(reader("Xmi"), CAS::getDocumentText))
        .hasMessageContainingAll("a.xmi", message);
  }

  private static String xmi() throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    XmiCasSerializer.serialize(Lessons.documents().get(0), out);
    return out.toString(StandardCharsets.UTF_8);
  }

  private void write(String name, String text) throws Exception {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  private CollectionReader reader(String format, Object... settings) throws Exception {
    var description =
        UIMAFramework.getXMLParser()
            .parseCollectionReaderDescription(
                new XMLInputSource(Descriptors.FOLDER.resolve(format + "Reader.xml").toFile()));
    return UIMAFramework.produceCollectionReader(
        Lessons.set(Lessons.set(description, "reader.Source", folder.toString()), settings));
  }

  private static <T> List<T> read(CollectionReader reader, Function<CAS, T> view) throws Exception {
    List<T> found = new ArrayList<>();
    while (reader.hasNext()) {
      cas.reset();
      reader.getNext(cas);
      found.add(view.apply(cas));
    }
    return found;
  }
}
