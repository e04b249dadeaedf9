package opennlp.benchmarks.speed;

import java.util.List;

/** What a JVM measures. */
enum Figure {
  SPEED,
  LOAD,
  HEAP;

  /** Returns the JVM options, which are the same for both sides. */
  List<String> jvmOptions() {
    return switch (this) {
      // A heap of fixed size does not shrink at the collection before each pass.
      case SPEED -> List.of("-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch");
      case LOAD -> List.of();
      // With these, the bytes in use after a collection are exactly those that are reachable.
      case HEAP -> List.of("-XX:+UseSerialGC", "-XX:MarkSweepDeadRatio=0", "-XX:-UseTLAB");
    };
  }
}
