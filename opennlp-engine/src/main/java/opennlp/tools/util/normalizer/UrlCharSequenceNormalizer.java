package opennlp.tools.util.normalizer;

/** Replaces each web address, and then each mail address, by a space. */
public final class UrlCharSequenceNormalizer implements CharSequenceNormalizer {
  private static final long serialVersionUID = 1;
  private static final UrlCharSequenceNormalizer INSTANCE = new UrlCharSequenceNormalizer();
  private static final AsciiSet URL_REST = new AsciiSet(AsciiSet.ALPHANUMERIC + "-_.?&~;+=/#");
  private static final AsciiSet MAILBOX = new AsciiSet(AsciiSet.ALPHANUMERIC + "-+_.");
  private static final AsciiSet HOST = new AsciiSet(AsciiSet.ALPHANUMERIC + "-.");

  public UrlCharSequenceNormalizer() {}

  public static UrlCharSequenceNormalizer getInstance() {
    return INSTANCE;
  }

  @Override
  public CharSequence normalize(CharSequence text) {
    return withoutMail(withoutWeb(text.toString()));
  }

  /** {@code https?://[URL_REST]+} */
  private static String withoutWeb(String text) {
    Rewrite rewrite = new Rewrite(text);
    for (int i = text.indexOf("http"); i >= 0; ) {
      int colon = text.startsWith("s", i + 4) ? i + 5 : i + 4;
      boolean found = text.startsWith("://", colon) && URL_REST.isAt(text, colon + 3);
      i = text.indexOf("http", found ? rewrite.blank(i, URL_REST.skip(text, colon + 3)) : i + 1);
    }
    return rewrite.result();
  }

  /** A whole run of MAILBOX, an at sign, and two or more of HOST that do not start with a dot. */
  private static String withoutMail(String text) {
    Rewrite rewrite = new Rewrite(text);
    for (int at = text.indexOf('@'); at >= 0; at = text.indexOf('@', at + 1)) {
      int start = at;
      while (start > 0 && MAILBOX.isAt(text, start - 1)) {
        start--;
      }
      int end = HOST.skip(text, at + 1);
      if (start < at && start >= rewrite.done() && end > at + 2 && text.charAt(at + 1) != '.') {
        rewrite.blank(start, end);
      }
    }
    return rewrite.result();
  }
}
