package opennlp.tools.cmdline.task;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import opennlp.engine.container.AtomicFile;
import opennlp.tools.cmdline.report.Report;
import opennlp.tools.cmdline.report.ReportPage;
import opennlp.tools.cmdline.tool.Terminal;
import opennlp.tools.cmdline.tool.ToolFiles;
import opennlp.tools.util.eval.EvaluationMonitor;
import opennlp.tools.util.eval.Evaluator;
import opennlp.tools.util.eval.Scores;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What an evaluator or a cross-validator prints, and the options that choose it. */
final class Results<S> {
  private static final Pattern PAGE = Pattern.compile("(?is).*\\.html?");

  private final Task<S, ?> task;
  private final Detail detail = new Detail();
  private final ReportFile reportFile = new ReportFile();
  private final Report report = new Report();
  private final ReportPage page;

  // A Boolean with a value, because picocli would take a plain one as a switch.
  @Option(
      names = "-misclassified",
      arity = "1",
      paramLabel = "true|false",
      description = "Prints each wrong sample to standard error. Default: false.")
  private Boolean misclassified = false;

  private static final class Detail {
    @Option(
        names = "-detailedF",
        arity = "1",
        paramLabel = "true|false",
        description = "Prints the scores of each type. Default: true.")
    private Boolean byType = true;
  }

  private static final class ReportFile {
    @Option(
        names = "-reportOutputFile",
        paramLabel = "FILE",
        description =
            "Writes the errors by label and a confusion matrix to this file. A name that ends in"
                + " .html gives a page with a heat map and the errors in context.")
    private @Nullable Path path;

    boolean isPage() {
      return path != null && PAGE.matcher(path.toString()).matches();
    }
  }

  Results(Task<S, ?> task) {
    this.task = task;
    this.page = new ReportPage(task.measure());
  }

  List<Object> options() {
    return switch (task.measure()) {
      case SPANS, CHAINS -> List.of(this);
      case TYPED_SPANS -> List.of(this, detail, reportFile);
      case TOKENS, DOCUMENTS -> List.of(this, reportFile);
    };
  }

  /** Makes sure that the report can be written, and that it would not replace this input. */
  void checkAgainst(Path input) throws IOException {
    if (reportFile.path != null) {
      ToolFiles.checkOutput("report", reportFile.path, input);
    }
  }

  /** Returns the evaluator, after asking it for the samples that the options need. */
  Evaluator<S> watch(Evaluator<S> evaluator, Terminal terminal) {
    evaluator.addMonitor(
        new EvaluationMonitor<>() {
          @Override
          public void correctlyClassified(S reference, S prediction) {
            count(reference, prediction);
          }

          @Override
          public void misclassified(S reference, S prediction) {
            count(reference, prediction);
            if (misclassified) {
              terminal.err().append(task.mistake(reference, prediction)).flush();
            }
          }
        });
    return evaluator;
  }

  private void count(S reference, S prediction) {
    if (reportFile.isPage()) {
      page.add(task.labelled(reference), task.labelled(prediction));
    } else if (reportFile.path != null) {
      report.add(task.tokenLabels(reference), task.tokenLabels(prediction));
    }
  }

  /** The subject tells the reader of a page what was scored on what. */
  void print(String preamble, String subject, Scores scores, Terminal terminal) throws IOException {
    Path path = reportFile.path;
    if (path != null) {
      terminal.err().println("Writing fine-grained report to " + path.toAbsolutePath());
      String text =
          reportFile.isPage()
              ? page.describe(task.kind() + " evaluation", subject, scores)
              : report.describe(scores);
      AtomicFile.write(path, out -> out.write(text.getBytes(UTF_8)));
    }
    terminal.print(preamble + task.measure().describe(scores, detail.byType));
  }
}
