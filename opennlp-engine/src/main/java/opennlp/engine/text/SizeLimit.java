package opennlp.engine.text;

/** How much of one input is held in memory, so that a file without end is refused in time. */
public final class SizeLimit {
  private static final long CEILING = 1L << 30;

  private SizeLimit() {}

  /** A quarter of the Java heap, and at most 1 GiB. */
  public static int bytes() {
    return (int) Math.min(CEILING, Runtime.getRuntime().maxMemory() / 4);
  }

  /** The limit and its remedy, to end a sentence such as "The model unpacks to ". */
  public static String exceeded() {
    return "more than the limit of "
        + (bytes() >> 20)
        + " MB (a quarter of the Java heap, at most 1 GiB). If that is its true size, raise -Xmx.";
  }
}
