package opennlp.tools.cmdline.report;

import static opennlp.tools.cmdline.report.Markup.element;
import static opennlp.tools.cmdline.report.Markup.label;
import static opennlp.tools.cmdline.report.Markup.note;
import static opennlp.tools.cmdline.report.Markup.number;
import static opennlp.tools.cmdline.report.Markup.percent;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import opennlp.tools.cmdline.html.Html;
import opennlp.tools.cmdline.report.Confusions.Kind;
import opennlp.tools.util.eval.FMeasure;
import opennlp.tools.util.eval.Scores;

/**
 * The report of {@code -reportOutputFile} as a page without scripts: scores, a heat map and errors
 * in context. Every list has a greatest length, so no corpus makes the page too large to open.
 */
public final class ReportPage {
  private static final int MOST_SCORES = 100;
  private static final int MOST_KINDS = 100;
  private static final int OPEN_KINDS = 3;

  private final Measure measure;
  private final Confusions confusions = new Confusions();

  public ReportPage(Measure measure) {
    this.measure = measure;
  }

  public void add(LabelledText reference, LabelledText prediction) {
    confusions.add(reference, prediction);
  }

  /** The subject says what was scored on what. Both it and the title are plain text. */
  public String describe(String title, String subject, Scores scores) {
    List<Kind> kinds = confusions.kinds();
    List<Kind> listed = kinds.subList(0, Math.min(MOST_KINDS, kinds.size()));
    return Html.head(title, "report.css")
        + "<main>\n"
        + element("h1", Html.escape(title))
        + note(Html.escape(subject))
        + summary(scores)
        + byLabel(scores)
        + "<h2>Confusions</h2>\n"
        + new HeatMap(confusions.matrix(), listed).html()
        + "<h2>Errors in context</h2>\n"
        + errors(listed, kinds.size())
        + "</main>\n</body>\n</html>\n";
  }

  private String summary(Scores scores) {
    FMeasure spans = scores.getFMeasure();
    String quality =
        measure == Measure.TYPED_SPANS
            ? fact("F1", percent(spans.getFMeasure()))
                + fact("Precision", percent(spans.getPrecisionScore()))
                + fact("Recall", percent(spans.getRecallScore()))
            : fact("Accuracy", percent(scores.getConfusionMatrix().getAccuracy()));
    String samples = number(scores.getSampleSizes().getCount());
    String size =
        measure == Measure.DOCUMENTS
            ? fact("Documents", samples)
            : fact("Sentences", samples) + fact("Tokens", number(scores.getSampleSizes().getSum()));
    String errors = fact("Errors", number(confusions.matrix().getErrorCount()));
    return "<dl id=\"summary\">" + quality + errors + size + "</dl>\n";
  }

  private static String fact(String name, String value) {
    return element("div", element("dt", name) + element("dd", value));
  }

  private String byLabel(Scores scores) {
    boolean spans = measure == Measure.TYPED_SPANS;
    Map<String, FMeasure> measures =
        spans ? scores.getFMeasureByType() : scores.getConfusionMatrix().getFMeasureByLabel();
    StringBuilder html =
        new StringBuilder(element("h2", "Scores by " + (spans ? "type" : "label")));
    String part = measures.size() > MOST_SCORES ? firstOf(MOST_SCORES, measures.size()) : "";
    html.append(note("Those with most errors come first." + part));
    html.append("<div class=\"scroll\"><table id=\"scores\">\n<thead><tr>");
    for (String name :
        List.of(
            spans ? "Type" : "Label",
            "Reference",
            "Predicted",
            "Right",
            "Precision",
            "Recall",
            "F1")) {
      html.append("<th scope=\"col\">" + name + "</th>");
    }
    html.append("</tr></thead>\n<tbody>\n");
    measures.entrySet().stream()
        .sorted(Comparator.comparingLong(label -> -HeatMap.errors(label.getValue())))
        .limit(MOST_SCORES)
        .forEach(label -> html.append(scoreRow(label.getKey(), label.getValue())));
    return html.append("</tbody></table></div>\n").toString();
  }

  private static String scoreRow(String label, FMeasure scores) {
    String f1 = percent(scores.getFMeasure());
    return ("<tr><th scope=\"row\">" + label(label) + "</th>")
        + element("td", number(scores.getReferenceCount()))
        + element("td", number(scores.getPredictedCount()))
        + element("td", number(scores.getCorrectCount()))
        + element("td", percent(scores.getPrecisionScore()))
        + element("td", percent(scores.getRecallScore()))
        + ("<td class=\"bar\" style=\"--share:" + f1 + "\">" + f1 + "</td></tr>\n");
  }

  private static String firstOf(long shown, long all) {
    return " These are the first " + shown + " of " + number(all) + ".";
  }

  private String errors(List<Kind> listed, int kinds) {
    if (listed.isEmpty()) {
      return note("There are none.");
    }
    StringBuilder html =
        new StringBuilder(
            note(
                "Grouped as reference → prediction, the largest group first."
                    + (kinds > listed.size() ? firstOf(listed.size(), kinds) : "")));
    for (int rank = 0; rank < listed.size(); rank++) {
      Kind kind = listed.get(rank);
      long count = confusions.countOf(kind);
      List<Excerpt> excerpts = confusions.excerptsOf(kind);
      html.append(rank < OPEN_KINDS ? "<details open>" : "<details>")
          .append("<summary>" + label(kind.reference()) + " → " + label(kind.prediction()))
          .append(" " + element("small", number(count)) + "</summary>\n")
          // A link to the inside of a closed group opens it.
          .append("<ul id=\"errors-" + rank + "\">\n");
      excerpts.forEach(excerpt -> html.append(item(kind, excerpt)));
      html.append("</ul>")
          .append(count > excerpts.size() ? note(firstOf(excerpts.size(), count).strip()) : "")
          .append("</details>\n");
    }
    return html.toString();
  }

  private String item(Kind kind, Excerpt excerpt) {
    String focus = Html.escape(excerpt.focus());
    if (measure == Measure.DOCUMENTS) {
      return "<li dir=\"auto\">" + focus + "</li>\n";
    }
    String side = kind.reference().equals(Confusions.NONE) ? "Reference: " : "Predicted: ";
    return ("<li dir=\"auto\">" + Html.escape(excerpt.before()))
        + (" " + element("mark", focus) + " " + Html.escape(excerpt.after()))
        + (excerpt.rivals().isEmpty() ? "" : element("small", side + Html.escape(excerpt.rivals())))
        + "</li>\n";
  }
}
