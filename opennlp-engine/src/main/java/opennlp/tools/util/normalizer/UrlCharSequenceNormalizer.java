package opennlp.tools.util.normalizer;

/** Replaces each web address, and then each mail address, by a space. */
public final class UrlCharSequenceNormalizer extends DraftNormalizer {
  private static final long serialVersionUID = 1;
  private static final UrlCharSequenceNormalizer INSTANCE = new UrlCharSequenceNormalizer();
  private static final AsciiSet COLON_OR_AT = new AsciiSet(":@");
  private static final AsciiSet URL_REST = new AsciiSet(AsciiSet.ALPHANUMERIC + "-_.?&~;+=/#");
  private static final AsciiSet MAILBOX = new AsciiSet(AsciiSet.ALPHANUMERIC + "-+_.");
  private static final AsciiSet HOST = new AsciiSet(AsciiSet.ALPHANUMERIC + "-.");

  public UrlCharSequenceNormalizer() {}

  public static UrlCharSequenceNormalizer getInstance() {
    return INSTANCE;
  }

  @Override
  void rewrite(Draft text) {
    int first = COLON_OR_AT.find(text, 0);
    if (first < text.length) {
      dropWeb(text, first);
      dropMail(text);
    }
  }

  /** {@code https?://[URL_REST]+} */
  private static void dropWeb(Draft text, int first) {
    for (int colon = first;
        colon < text.length;
        colon = COLON_OR_AT.find(text, Math.max(colon + 1, text.done()))) {
      int start = colon - (colon > 0 && text.chars[colon - 1] == 's' ? 5 : 4);
      if (start >= text.done()
          && text.has("http", start)
          && text.has("://", colon)
          && URL_REST.isAt(text, colon + 3)) {
        text.blank(start, URL_REST.skip(text, colon + 3));
      }
    }
    text.endPass();
  }

  /** A whole run of MAILBOX, an at sign, and two or more of HOST that do not start with a dot. */
  private static void dropMail(Draft text) {
    for (int at = COLON_OR_AT.find(text, 0);
        at < text.length;
        at = COLON_OR_AT.find(text, at + 1)) {
      int start = at;
      while (start > text.done() && MAILBOX.isAt(text, start - 1)) {
        start--;
      }
      // A run that touches the last address began inside it.
      boolean isWholeRun = start > text.done() || start == 0;
      int end = HOST.skip(text, at + 1);
      if (text.chars[at] == '@'
          && start < at
          && isWholeRun
          && end > at + 2
          && text.chars[at + 1] != '.') {
        text.blank(start, end);
      }
    }
    text.endPass();
  }
}
