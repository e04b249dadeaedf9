package opennlp.engine.text;

/** Where the engine tells users of something that is no error: the platform's log. */
public final class Notices {
  private Notices() {}

  public static void warn(String message) {
    System.getLogger("opennlp").log(System.Logger.Level.WARNING, message);
  }
}
