package opennlp.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.deploy.SparkSubmit;
import org.apache.spark.launcher.JavaModuleOptions;

/** An installation of Spark with nothing of ours in it, and two executor JVMs on loopback. */
final class LoopbackCluster {
  static final int EXECUTORS = 2;

  private static final int CORES_EACH = 2;
  private static final String QUICK_START = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  /** What the job's jar has to bring along, because no Spark installation has it. */
  private static final Pattern OURS =
      Pattern.compile("(opennlp|uima|spring|micrometer|picocli|jspecify).*");

  private final Path home;

  LoopbackCluster(Path home) throws IOException {
    this.home = home;
    Path jars = Files.createDirectories(home.resolve("jars"));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      Path jar = Path.of(entry).toAbsolutePath();
      if (entry.endsWith(".jar") && !OURS.matcher(jar.getFileName().toString()).matches()) {
        Files.copy(jar, jars.resolve(jar.getFileName()));
      }
    }
  }

  /** Returns the start of a command that runs a short-lived JVM. */
  static List<String> java() {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return Stream.concat(Stream.of(java), Stream.of(QUICK_START.split(" "))).toList();
  }

  /** Does what bin/spark-submit does, and returns the output of a run that has succeeded. */
  String submit(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(java());
    command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
    command.addAll(List.of("-cp", "jars" + File.separator + "*", SparkSubmit.class.getName()));
    command.add("--master=local-cluster[" + EXECUTORS + "," + CORES_EACH + ",1024]");
    for (String setting : settings()) {
      command.addAll(List.of("--conf", setting));
    }
    command.addAll(List.of(arguments));

    Path log = home.resolve("submit.log");
    ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
    builder.environment().put("SPARK_HOME", home.toString());
    builder.environment().put("SPARK_SCALA_VERSION", "2.13");
    builder.environment().put("SPARK_LOCAL_IP", LocalSpark.LOOPBACK);
    builder.environment().put("SPARK_LOCAL_HOSTNAME", LocalSpark.LOOPBACK);
    Process driver = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      boolean ended = driver.waitFor(10, TimeUnit.MINUTES);
      String output = Files.readString(log);
      assertThat(ended && driver.exitValue() == 0).as(output).isTrue();
      return output;
    } finally {
      driver.descendants().forEach(ProcessHandle::destroyForcibly);
      driver.destroyForcibly();
    }
  }

  private static List<String> settings() {
    return List.of(
        "spark.driver.host=" + LocalSpark.LOOPBACK,
        "spark.driver.bindAddress=" + LocalSpark.LOOPBACK,
        "spark.ui.enabled=false",
        "spark.master.rest.enabled=false",
        "spark.executor.extraJavaOptions=" + QUICK_START,
        // So that every executor gets tasks.
        "spark.cores.max=" + EXECUTORS * CORES_EACH,
        "spark.scheduler.minRegisteredResourcesRatio=1",
        "spark.scheduler.maxRegisteredResourcesWaitingTime=5min",
        "spark.locality.wait=0");
  }
}
