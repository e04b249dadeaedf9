package opennlp.tools.cmdline.task;

import java.util.Locale;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;
import opennlp.tools.cmdline.tool.Terminal;
import opennlp.tools.ml.TrainingListener;
import org.jspecify.annotations.Nullable;

/** Shows one training run on standard error: as a bar on a terminal, else a line per iteration. */
final class Progress implements TrainingListener, AutoCloseable {
  private static final int WIDTH = 79;

  private final Terminal terminal;
  private @Nullable ProgressBar bar;

  Progress(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void indexed(int events, int features, int outcomes) {
    // A parser trains several classifiers.
    close();
    terminal
        .err()
        .println(
            "Training on "
                + events
                + " events, with "
                + features
                + " features and "
                + outcomes
                + " outcomes.");
  }

  @Override
  public void iterated(int iteration, int limit, double logLikelihood, double accuracy) {
    if (!terminal.interactive()) {
      String fit =
          Double.isNaN(logLikelihood) ? "accuracy=" : "loglikelihood=" + logLikelihood + "\t";
      terminal.err().format(Locale.ROOT, "%3d:  ... %s%s\n", iteration, fit, accuracy);
      return;
    }
    if (bar == null) {
      bar =
          ProgressBar.builder()
              .setTaskName("Training")
              .setInitialMax(limit)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .setConsumer(
                  new DelegatingProgressBarConsumer(
                      line -> terminal.err().append('\r').append(line).flush(), WIDTH))
              .build();
    }
    bar.stepTo(iteration)
        .setExtraMessage(String.format(Locale.ROOT, "%.2f%% right", 100 * accuracy));
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      terminal.err().println();
      bar = null;
    }
  }
}
