package opennlp.tools.cmdline.report;

import java.util.Locale;
import opennlp.tools.cmdline.html.Html;

/** The small pieces of HTML that the parts of the report page share. */
final class Markup {
  private static final int LONGEST_LABEL = 40;

  private Markup() {}

  /** A label as text, which is fit for an attribute too. */
  static String plainLabel(String label) {
    return label.equals(Confusions.NONE)
        ? "no span"
        : Html.escape(Excerpt.shortened(label, LONGEST_LABEL));
  }

  static String label(String label) {
    return element(label.equals(Confusions.NONE) ? "i" : "bdi", plainLabel(label));
  }

  static String element(String name, String html) {
    return "<" + name + ">" + html + "</" + name + ">";
  }

  static String note(String html) {
    return "<p class=\"note\">" + html + "</p>\n";
  }

  static String number(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** An F-measure of -1, which stands for nothing right, is shown as 0. */
  static String percent(double share) {
    return String.format(Locale.ROOT, "%.2f%%", 100 * Math.max(0, share));
  }
}
