package opennlp.tools.langdetect;

/** When probing may stop reading. Lengths are in code points. */
public class LanguageDetectorConfig {
  public static final int DEFAULT_MAX_LENGTH = 10_000;
  public static final int DEFAULT_CHUNK_SIZE = 200;
  public static final int DEFAULT_MIN_CONSEC_IMPROVEMENTS = 2;
  public static final double DEFAULT_MIN_DIFF = 0.20;

  /** The defaults. Its setters throw. */
  public static final LanguageDetectorConfig DEFAULT_LANGUAGE_DETECTOR_CONFIG =
      new LanguageDetectorConfig(false);

  private final boolean changeable;
  private int maxLength = DEFAULT_MAX_LENGTH;
  private int chunkSize = DEFAULT_CHUNK_SIZE;
  private int minConsecImprovements = DEFAULT_MIN_CONSEC_IMPROVEMENTS;
  private double minDiff = DEFAULT_MIN_DIFF;

  public LanguageDetectorConfig() {
    this(true);
  }

  private LanguageDetectorConfig(boolean changeable) {
    this.changeable = changeable;
  }

  /** How much is read at most. */
  public int getMaxLength() {
    return maxLength;
  }

  public void setMaxLength(int maxLength) {
    check("maxLength", maxLength, 0);
    this.maxLength = maxLength;
  }

  /** How much is read between two predictions. */
  public int getChunkSize() {
    return chunkSize;
  }

  public void setChunkSize(int chunkSize) {
    check("chunkSize", chunkSize, 1);
    this.chunkSize = chunkSize;
  }

  /** How often in a row the best language must stay best without losing probability. */
  public int getMinConsecImprovements() {
    return minConsecImprovements;
  }

  public void setMinConsecImprovements(int minConsecImprovements) {
    check("minConsecImprovements", minConsecImprovements, 0);
    this.minConsecImprovements = minConsecImprovements;
  }

  /** By how much its probability must exceed that of the second language. */
  public double getMinDiff() {
    return minDiff;
  }

  public void setMinDiff(double minDiff) {
    check("minDiff", minDiff, 0);
    this.minDiff = minDiff;
  }

  private void check(String name, double value, int least) {
    if (!changeable) {
      throw new UnsupportedOperationException(
          "The default configuration is shared. Change a new one.");
    }
    if (value < least) {
      throw new IllegalArgumentException(
          name + " is " + value + ", but must be at least " + least + ".");
    }
  }
}
