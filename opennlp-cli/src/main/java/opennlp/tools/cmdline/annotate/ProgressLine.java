package opennlp.tools.cmdline.annotate;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;
import opennlp.tools.cmdline.tool.Terminal;
import org.jspecify.annotations.Nullable;

/**
 * Shows the share of the input's bytes that is done, the rate and the time left: as a bar on a
 * terminal, and in a log as a line every ten seconds.
 */
final class ProgressLine implements AutoCloseable {
  private static final int WIDTH = 79;
  private static final int BAR_MILLIS = 200;
  private static final int LOG_MILLIS = 10_000;
  private static final int KB = 1000;
  private static final int MB = KB * KB;

  private final Terminal terminal;
  private final boolean shown;
  private final long start = System.nanoTime();
  private @Nullable ProgressBar bar;
  private long total;
  private long done;

  /** Takes a total of 0 where it is not known. */
  ProgressLine(Terminal terminal, long total, boolean resultsOnStandardOutput) {
    this.terminal = terminal;
    this.total = total;
    shown = !(terminal.interactive() && resultsOnStandardOutput);
    advance(0);
  }

  void advance(long bytes) {
    done += bytes;
    if (bar != null) {
      bar.stepTo(done);
    } else if (shown && (terminal.interactive() || millis() >= LOG_MILLIS)) {
      bar = newBar();
    }
  }

  /** Takes bytes from the total that need no work, and so must not raise the rate. */
  void shorten(long bytes) {
    total -= bytes;
    if (bar != null && total > 0) {
      bar.maxHint(total);
    }
  }

  /** Prints a message on a line of its own. */
  synchronized void interrupt(String message) {
    boolean drawn = bar != null && terminal.interactive();
    terminal.err().println(drawn ? "\r" + " ".repeat(WIDTH) + "\r" + message : message);
  }

  private ProgressBar newBar() {
    boolean small = total > 0 && total < 10 * MB;
    return ProgressBar.builder()
        .setTaskName("Annotating")
        .setInitialMax(total > 0 ? total : -1)
        .startsFrom(done, Duration.ofMillis(millis()))
        .setUnit(small ? " kB" : " MB", small ? KB : MB)
        .showSpeed(new DecimalFormat("0.0", DecimalFormatSymbols.getInstance(Locale.ROOT)))
        .setStyle(ProgressBarStyle.ASCII)
        .setUpdateIntervalMillis(terminal.interactive() ? BAR_MILLIS : LOG_MILLIS)
        .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
        .build();
  }

  private synchronized void draw(String line) {
    terminal.err().append(terminal.interactive() ? "\r" + line : line + "\n").flush();
  }

  private long millis() {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      terminal.err().append(terminal.interactive() ? "\n" : "").flush();
    }
  }
}
