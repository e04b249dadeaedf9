package opennlp.tools.cmdline.report;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import opennlp.tools.cmdline.report.Confusions.Kind;
import opennlp.tools.util.eval.ConfusionMatrix;
import opennlp.tools.util.eval.FMeasure;

/** Draws a confusion matrix as an HTML table whose errors link to their excerpts. */
final class HeatMap {
  private static final int MOST_LABELS = 30;

  /** Labels that take more characters than this in a line stand upright over their columns. */
  private static final int LONGEST_HEADING = 70;

  private final ConfusionMatrix matrix;
  private final Map<String, FMeasure> measures;
  private final List<Kind> listed;
  private final List<String> labels;
  private final long worst;

  /** Takes the kinds of error that the page lists, the most frequent first. */
  HeatMap(ConfusionMatrix matrix, List<Kind> listed) {
    this.matrix = matrix;
    this.measures = matrix.getFMeasureByLabel();
    this.listed = listed;
    this.labels =
        measures.entrySet().stream()
            .sorted(Comparator.comparingLong(label -> -errors(label.getValue())))
            .limit(MOST_LABELS)
            .map(Map.Entry::getKey)
            .sorted(
                Comparator.comparing((String label) -> label.equals(Confusions.NONE))
                    .thenComparing(Comparator.naturalOrder()))
            .toList();
    this.worst = listed.isEmpty() ? 0 : count(listed.get(0));
  }

  /** How often a label was missed or wrongly given. */
  static long errors(FMeasure label) {
    return label.getReferenceCount() + label.getPredictedCount() - 2 * label.getCorrectCount();
  }

  private long count(Kind kind) {
    return matrix.getCount(kind.reference(), kind.prediction());
  }

  String html() {
    StringBuilder html = new StringBuilder();
    html.append(
        Markup.note(
            "A row per reference label, a column per prediction. Blue is right, and stronger with"
                + " recall. Orange is wrong, and stronger with the count."
                + leftOut(measures.size())));
    boolean upright = labels.stream().mapToInt(String::length).sum() > LONGEST_HEADING;
    html.append("<div class=\"scroll\"><table id=\"heat\"")
        .append(upright ? " class=\"upright\"" : "")
        .append(">\n<thead><tr><td></td>");
    labels.forEach(label -> html.append("<th scope=\"col\">" + Markup.label(label) + "</th>"));
    html.append("</tr></thead>\n<tbody>\n");
    for (String reference : labels) {
      html.append("<tr><th scope=\"row\">" + Markup.label(reference) + "</th>");
      labels.forEach(prediction -> html.append(cell(new Kind(reference, prediction))));
      html.append("</tr>\n");
    }
    return html.append("</tbody></table></div>\n").toString();
  }

  private static String leftOut(int labels) {
    return labels <= MOST_LABELS
        ? ""
        : " These are the "
            + MOST_LABELS
            + " of "
            + Markup.number(labels)
            + " labels with most errors.";
  }

  private String cell(Kind kind) {
    long count = count(kind);
    if (count == 0) {
      return "<td></td>";
    }
    boolean right = kind.reference().equals(kind.prediction());
    // The root keeps rare errors visible beside frequent ones.
    double heat =
        right
            ? requireNonNull(measures.get(kind.reference())).getRecallScore()
            : Math.sqrt((double) count / worst);
    int rank = listed.indexOf(kind);
    String number = Markup.number(count);
    return String.format(
        Locale.ROOT,
        "<td class=\"%s\" style=\"--heat:%.2f\" title=\"%s → %s\">%s</td>",
        right ? "right" : "wrong",
        heat,
        Markup.plainLabel(kind.reference()),
        Markup.plainLabel(kind.prediction()),
        rank < 0 ? number : "<a href=\"#errors-" + rank + "\">" + number + "</a>");
  }
}
