package opennlp.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import opennlp.engine.text.TextFile;
import opennlp.engine.text.XmlFile;
import opennlp.testing.ChildJvm;
import opennlp.testing.TinyModel;
import opennlp.testing.Zips;
import opennlp.tools.dictionary.Dictionary;
import opennlp.tools.ml.model.GenericModelReader;
import opennlp.tools.postag.POSModel;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.model.POSModelSerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Small files that ask for much memory are refused before they get it. */
class SmallHeapTest {
  private static final String TOO_LARGE = "more than the limit of 16 MB";
  private static final int MB = 1 << 20;

  /** What to read, and a part of the answer. */
  enum Case {
    LINE(
        "The text takes " + TOO_LARGE,
        file -> new TextFile(packed("", "a", 99), "in", null).readLine()),
    WHOLE_TEXT(
        "The text takes " + TOO_LARGE, file -> TextFile.read(packed("", "a\n", 99), "in", null)),
    XML_ENTRY(
        "The XML takes " + TOO_LARGE,
        file -> new Dictionary(packed("<dictionary><entry><token>", "a", 99))),
    XML_COMMENT("The XML takes " + TOO_LARGE, file -> new Dictionary(packed("<!--", "a", 99))),
    XML_TREE(
        "The XML takes " + TOO_LARGE,
        file -> XmlFile.read(packed("<a>", "<b/>" + " ".repeat(1020), 99))),
    /** Entries are handed on as they come, so this is read to its end. */
    LONG_DICTIONARY(
        "must start and end",
        file -> new Dictionary(packed("<dictionary>", "<b/>" + " ".repeat(1020), 10))),
    GZIP_IN_A_MODEL(
        "unpacks to " + TOO_LARGE,
        file ->
            load(
                TinyModel.tags("a")
                    .with(
                        "a.dictionary",
                        packed("<dictionary>", "<entry><token>a</token></entry> ", 99)
                            .readAllBytes()))),
    INNER_MODELS("unpacks to " + TOO_LARGE, file -> load(innerModels())),
    WINDOWS(
        "the limit is 10000",
        file -> load(TinyModel.tags("a").with("generator.featuregen", windows()))),
    CRF_LABELS(
        "5000 labels take " + TOO_LARGE, file -> load(TinyModel.tags(labels(5000)).type("CRF"))),
    BAYES_ROWS(
        "weights take " + TOO_LARGE, file -> classify(file, new ByteArrayInputStream(bayes()))),
    CLASSIFIER(
        "The classifier takes " + TOO_LARGE,
        file -> classify(file.resolveSibling("a.gz"), packed("", "\0", 99))),
    CLASSIFIER_TEXT(
        "The classifier takes " + TOO_LARGE,
        file -> classify(file, packed("QN\n0\n0\n0\n", "0\n", 99)));

    private final String answer;
    private final Reading reading;

    Case(String answer, Reading reading) {
      this.answer = answer;
      this.reading = reading;
    }

    public static void main(String[] folder) throws IOException {
      for (Case each : values()) {
        try {
          each.reading.read(Path.of(folder[0], "input"));
        } catch (InvalidFormatException e) {
          System.out.println(each + ": " + e.getMessage());
        }
      }
    }
  }

  private interface Reading {
    void read(Path scratch) throws IOException;
  }

  @Test
  void eachIsRefusedInSixtyFourMegabytes(@TempDir Path folder) throws Exception {
    List<String> options = List.of("-Xmx64m", "-XX:+UseG1GC", "-Duser.language=en");

    List<String> answers = ChildJvm.run(options, Case.class, folder.toString()).lines().toList();

    for (Case each : Case.values()) {
      assertThat(answers)
          .anyMatch(line -> line.startsWith(each + ": ") && line.contains(each.answer));
    }
  }

  /** A start and megabytes of one piece, in gzip, whose members can be joined. */
  private static InputStream packed(String start, String piece, int megabytes) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.write(Zips.gzip(start.getBytes(UTF_8)));
    byte[] member = Zips.gzip(piece.repeat(MB / piece.length()).getBytes(UTF_8));
    for (int i = 0; i < megabytes; i++) {
      file.write(member);
    }
    return new ByteArrayInputStream(file.toByteArray());
  }

  private static void load(TinyModel model) throws IOException {
    new POSModel(model.stream());
  }

  private static void classify(Path file, InputStream content) throws IOException {
    new GenericModelReader(Files.write(file, content.readAllBytes()).toFile());
  }

  private static TinyModel innerModels() throws IOException {
    byte[] inner = TinyModel.tags("a").with("a.txt", new byte[5 * MB]).bytes();
    TinyModel outer = TinyModel.tags("a");
    for (String name : labels(15)) {
      outer.with(name, inner).set("serializer-class-" + name, POSModelSerializer.class.getName());
    }
    return outer;
  }

  private static String windows() {
    String window = "<window prevLength='9000' nextLength='0'><token/></window>";
    return "<generators>" + window.repeat(1000) + "</generators>";
  }

  /** Each feature lists the last label alone, but gets a weight for all. */
  private static byte[] bayes() {
    String names = String.join("\n", labels(5000));
    return String.join(
            "\n", "NaiveBayes", "5000", names, "1", "5000 4999", "5000", names, "1\n".repeat(5000))
        .getBytes(UTF_8);
  }

  private static String[] labels(int count) {
    return IntStream.range(0, count).mapToObj(i -> "n" + i).toArray(String[]::new);
  }
}
