package opennlp.tools.langdetect;

/** Another name for {@link LanguageDetectorME}, which keeps nothing between calls. */
public class ThreadSafeLanguageDetectorME extends LanguageDetectorME implements AutoCloseable {
  private static final long serialVersionUID = 1;

  public ThreadSafeLanguageDetectorME(LanguageDetectorModel model) {
    super(model);
  }

  /** There is no state to drop. */
  @Override
  public void close() {}
}
