package opennlp.spark;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import opennlp.tools.cmdline.annotate.HostedPipeline;
import opennlp.tools.cmdline.tool.ToolFailure;
import org.apache.spark.SparkFiles;
import org.jspecify.annotations.Nullable;

/**
 * Which pipeline to run. This is all that travels from the driver to a task: no model does.
 *
 * @param models a file for a layer
 * @param pipeline the file of a descriptor or PEAR
 */
record PipelineChoice(
    List<String> layers, String language, Map<String, String> models, @Nullable String pipeline)
    implements Serializable {

  /** Refuses a wrong choice early. One with files has to wait for an executor, which has them. */
  void check() {
    if (fileNames().findAny().isEmpty()) {
      try {
        HostedPipeline.check(options());
      } catch (ToolFailure | IOException e) {
        throw new IllegalArgumentException(SparkAdvice.of(e), e);
      }
    }
  }

  /** Returns the options of {@code Annotate}, with this machine's path of each file. */
  List<String> options() {
    List<String> options = new ArrayList<>(List.of("-lang=" + language));
    layers.forEach(layer -> options.add("-layers=" + layer));
    new TreeMap<>(models)
        .forEach((layer, file) -> options.add("-model=" + layer + "=" + find(file)));
    if (pipeline != null) {
      options.add("-pipeline=" + find(pipeline));
    }
    return options;
  }

  /** Returns something that changes when one of the files is replaced. */
  List<String> fileVersions() {
    return fileNames()
        .sorted()
        .map(PipelineChoice::find)
        .map(file -> file.length() + "@" + file.lastModified())
        .toList();
  }

  private Stream<String> fileNames() {
    return Stream.concat(models.values().stream(), Stream.ofNullable(pipeline));
  }

  /** Looks among Spark's files, and then in the working folder, where YARN puts them. */
  private static File find(String name) {
    File given = new File(name);
    File shipped = new File(SparkFiles.get(name));
    File found = !given.isAbsolute() && shipped.exists() ? shipped : given;
    if (!found.exists()) {
      throw new IllegalArgumentException(
          name + ": no such file on the executor. Send it with --files, and give its name alone.");
    }
    return found.getAbsoluteFile();
  }
}
