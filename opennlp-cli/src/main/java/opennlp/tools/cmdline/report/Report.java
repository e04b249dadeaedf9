package opennlp.tools.cmdline.report;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import opennlp.tools.util.eval.ConfusionMatrix;
import opennlp.tools.util.eval.FMeasure;
import opennlp.tools.util.eval.Scores;

/** The report of {@code -reportOutputFile}: errors by label, and by token if it is given tokens. */
public final class Report {
  private static final int TOP_TOKENS = 20;

  private final SortedMap<String, ConfusionMatrix> byToken = new TreeMap<>();

  public void add(TokenLabels reference, TokenLabels prediction) {
    for (int i = 0; i < reference.tokens().size(); i++) {
      byToken
          .computeIfAbsent(reference.tokens().get(i), token -> new ConfusionMatrix())
          .add(reference.labels().get(i), prediction.labels().get(i));
    }
  }

  public String describe(Scores scores) {
    StringBuilder text = new StringBuilder(section("Evaluation summary", summary(scores)));
    if (!byToken.isEmpty()) {
      text.append(section("Tokens with the highest number of errors", worstTokens()));
      text.append(section("Most frequent tokens", frequentTokens()));
    }
    text.append(section("Detailed Accuracy By Tag", byLabel(scores.getConfusionMatrix())));
    text.append(section("Confusion matrix", MatrixText.of(scores.getConfusionMatrix())));
    if (!byToken.isEmpty()) {
      text.append(section("Confusion matrix for tokens", tokenMatrices()));
    }
    return text.toString();
  }

  private static String section(String title, Object content) {
    return "=== " + title + " ===\n" + content + "\n<-end> " + title + "\n\n";
  }

  private static String summary(Scores scores) {
    LongSummaryStatistics sizes = scores.getSampleSizes();
    ConfusionMatrix labels = scores.getConfusionMatrix();
    return fact("Number of sentences", sizes.getCount())
        + fact("Min sentence size", sizes.getMin())
        + fact("Max sentence size", sizes.getMax())
        + fact("Average sentence size", decimal("0.##", sizes.getAverage()))
        + fact(
            "Tags count",
            labels.getFMeasureByLabel().values().stream()
                .filter(label -> label.getReferenceCount() > 0)
                .count())
        + fact("Accuracy", percent(labels.getAccuracy()));
  }

  private static String fact(String name, Object value) {
    return String.format(Locale.ROOT, "%21s: %6s\n", name, value);
  }

  /** The tokens that have a count, by falling count and then by name. */
  private List<Map.Entry<String, ConfusionMatrix>> tokensBy(
      ToLongFunction<ConfusionMatrix> count, long limit) {
    return byToken.entrySet().stream()
        .filter(token -> count.applyAsLong(token.getValue()) > 0)
        .sorted(Comparator.comparingLong(token -> -count.applyAsLong(token.getValue())))
        .limit(limit)
        .toList();
  }

  private Table worstTokens() {
    Table table = new Table("Token", "Errors", "Count", "% Err");
    for (Map.Entry<String, ConfusionMatrix> token :
        tokensBy(ConfusionMatrix::getErrorCount, TOP_TOKENS)) {
      ConfusionMatrix labels = token.getValue();
      table.add(
          token.getKey(),
          labels.getErrorCount(),
          labels.getTotalCount(),
          percent(1 - labels.getAccuracy()));
    }
    return table;
  }

  private Table frequentTokens() {
    Table table = new Table("Pos", "Count", "Token");
    int rank = 0;
    for (Map.Entry<String, ConfusionMatrix> token :
        tokensBy(ConfusionMatrix::getTotalCount, TOP_TOKENS)) {
      table.add(++rank, token.getValue().getTotalCount(), token.getKey());
    }
    return table;
  }

  private static Table byLabel(ConfusionMatrix matrix) {
    Table table = new Table("Tag", "Errors", "Count", "% Err", "Precision", "Recall", "F-Measure");
    List<Map.Entry<String, FMeasure>> labels =
        new ArrayList<>(matrix.getFMeasureByLabel().entrySet());
    labels.sort(Comparator.comparingLong(label -> -missed(label.getValue())));
    for (Map.Entry<String, FMeasure> label : labels) {
      FMeasure measure = label.getValue();
      table.add(
          label.getKey(),
          missed(measure),
          measure.getReferenceCount(),
          fraction((double) missed(measure) / Math.max(1, measure.getReferenceCount())),
          fraction(measure.getPrecisionScore()),
          fraction(measure.getRecallScore()),
          fraction(Math.max(0, measure.getFMeasure())));
    }
    return table;
  }

  private static long missed(FMeasure measure) {
    return measure.getReferenceCount() - measure.getCorrectCount();
  }

  private String tokenMatrices() {
    StringBuilder text = new StringBuilder();
    for (Map.Entry<String, ConfusionMatrix> token :
        tokensBy(ConfusionMatrix::getErrorCount, Long.MAX_VALUE)) {
      ConfusionMatrix labels = token.getValue();
      text.append("\n[" + token.getKey() + "]\n")
          .append(fact("Accuracy", percent(labels.getAccuracy())))
          .append(fact("Count", labels.getTotalCount()))
          .append(fact("Errors", labels.getErrorCount()))
          .append(MatrixText.of(labels));
    }
    return text.toString();
  }

  static String percent(double share) {
    return decimal("0.##%", share);
  }

  private static String fraction(double share) {
    return decimal("0.###", share);
  }

  private static String decimal(String pattern, double value) {
    return new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.ROOT)).format(value);
  }
}
