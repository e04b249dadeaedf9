package opennlp.tools.formats;

/**
 * An option of a corpus format, which takes one value.
 *
 * @param name with its dash, as in {@code -tagset}
 * @param label what the help shows for the value, as in {@code u|x}
 */
public record CorpusOption(String name, String label, String description, boolean required) {
  public static CorpusOption optional(String name, String label, String description) {
    return new CorpusOption(name, label, description, false);
  }

  public static CorpusOption required(String name, String label, String description) {
    return new CorpusOption(name, label, description, true);
  }

  /** An optional one that is true or false. */
  public static CorpusOption flag(String name, String description) {
    return optional(name, "true|false", description);
  }
}
