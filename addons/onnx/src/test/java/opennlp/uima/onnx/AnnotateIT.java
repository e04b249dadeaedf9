package opennlp.uima.onnx;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import opennlp.dl.Exports;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the command of docs/onnx.md, with the packaged jars. */
class AnnotateIT {
  private static final Path MODULE = Path.of("").toAbsolutePath();

  @TempDir Path folder;

  private String annotate(String pipeline, String format, String text) throws Exception {
    Path output = folder.resolve("output");
    ProcessBuilder command =
        new ProcessBuilder(
                MODULE.resolve("../../bin/opennlp").toString(),
                "Annotate",
                "-format",
                format,
                "-pipeline",
                MODULE.resolve("descriptors/" + pipeline + ".xml").toString(),
                Files.writeString(folder.resolve("input.txt"), text).toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    command.environment().put("CLASSPATH", MODULE + "/target/*:" + MODULE + "/target/lib/*");
    command.environment().put("OPENNLP_CACHE", "");
    command.environment().remove("OPENNLP_HOME");
    Process process = command.start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroy();
    }
    assertThat(process.exitValue()).as(Files.readString(output)).isZero();
    return Files.readString(output);
  }

  @Test
  void namesAreWrittenAsConllu() throws Exception {
    Exports.names(folder.resolve("onnx-names"));
    assertThat(annotate("OnnxNamePipeline", "conllu", "We met Ann Lee today."))
        .containsPattern("3\tAnn\t.*NE=B-person.*\n4\tLee\t.*NE=I-person");
  }

  @Test
  void theCategoryIsWrittenAsXmi() throws Exception {
    Exports.categories(folder.resolve("onnx-categories"));
    assertThat(annotate("OnnxCategoryPipeline", "xmi", "It is good."))
        .contains("category=\"praise\"");
  }

  @Test
  void vectorsAreWrittenAsXmi() throws Exception {
    Exports.vectors(folder.resolve("onnx-vectors"));
    assertThat(annotate("OnnxVectorPipeline", "xmi", "It is good.")).contains("values=\"3.0 4.0\"");
  }
}
