package opennlp.benchmarks.side;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import opennlp.tools.util.Span;
import opennlp.uima.postag.POSTagger;

/** An implementation of the {@code opennlp.tools} API. */
public enum Side {
  OURS("ours"),
  PEER("2.5.12"),
  /** The release that opennlp-uima 2.1.0 links against, and that reads classic feature XML. */
  OLD_PEER("2.1.0");

  private final String label;

  Side(String label) {
    this.label = label;
  }

  /** Returns the peer's version, or "ours". */
  public String label() {
    return label;
  }

  /** Returns the jars or folders that hold this side's tools and annotators. */
  public List<Path> code() throws IOException {
    return switch (this) {
      case OURS -> List.of(BuildFolder.origin(Span.class), BuildFolder.origin(POSTagger.class));
      case PEER -> List.of(peerJar("tools"));
      case OLD_PEER -> List.of(peerJar("tools"), peerJar("uima"));
    };
  }

  /**
   * Runs a new JVM whose class path is that of this one, with this side's code in place of ours.
   *
   * @param arguments JVM options, the main class and its arguments
   * @return standard output and standard error together
   * @throws IOException if the JVM fails; the message holds its output
   */
  public String java(List<String> arguments) throws IOException, InterruptedException {
    return java(arguments, Double.POSITIVE_INFINITY).orElseThrow();
  }

  /** The same with a time limit in seconds; empty if the JVM had to be stopped. */
  public Optional<String> java(List<String> arguments, double limit)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-cp", classPath()));
    command.addAll(arguments);
    Path log = Files.createTempFile("benchmark", ".log");
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      if (!process.waitFor(
          (long) Math.min(limit * 1000, Integer.MAX_VALUE), TimeUnit.MILLISECONDS)) {
        return Optional.empty();
      }
      String output = new String(Files.readAllBytes(log), UTF_8);
      if (process.exitValue() != 0) {
        throw new IOException(String.join(" ", arguments) + " failed on " + label + ":\n" + output);
      }
      return Optional.of(output);
    } finally {
      process.destroy();
      process.waitFor();
      Files.delete(log);
    }
  }

  private String classPath() throws IOException {
    List<Path> entries = new ArrayList<>(code());
    List<Path> ours = OURS.code();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path path = Path.of(entry);
      if (!entry.isEmpty() && path.toFile().exists() && !ours.contains(path.toRealPath())) {
        entries.add(path);
      }
    }
    return entries.stream().map(Path::toString).collect(joining(File.pathSeparator));
  }

  private Path peerJar(String artifact) throws IOException {
    return BuildFolder.find("peer", "opennlp-" + artifact + "-" + label + ".jar");
  }
}
