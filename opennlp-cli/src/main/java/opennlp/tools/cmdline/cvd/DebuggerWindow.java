package opennlp.tools.cmdline.cvd;

import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import javax.swing.JTree;
import opennlp.uima.internal.Failures;
import org.apache.uima.tools.cvd.MainFrame;

/** CVD's window, with what a user would otherwise do by hand before seeing any annotation. */
@SuppressWarnings({"serial", "JdkObsolete"}) // Never serialized. CVD passes StringBuffers.
final class DebuggerWindow extends MainFrame {
  /** CVD stops responding while the pipeline runs, so a longer text waits for the user. */
  private static final int MAX_CHARS_AT_START = 100_000;

  private DebuggerWindow() {
    super(null);
  }

  static void showUntilClosed(Path descriptor, String title, String text)
      throws InterruptedException, InvocationTargetException {
    CountDownLatch closed = new CountDownLatch(1);
    EventQueue.invokeAndWait(
        () -> {
          DebuggerWindow window = new DebuggerWindow();
          window.addWindowListener(
              new WindowAdapter() {
                @Override
                public void windowClosed(WindowEvent event) {
                  closed.countDown();
                }
              });
          window.open(title, text);
          EventQueue.invokeLater(() -> window.analyze(descriptor));
        });
    closed.await();
  }

  private void open(String title, String text) {
    // As plain text, not as CVD's file, which Save would write back in another encoding.
    setText(text);
    getUndoMgr().discardAllEdits();
    setUndoEnabled(false);
    setTitle(getTitle() + ": " + title);
    getFsTree()
        .setCellRenderer(new CoveredTextRenderer(getFsTree().getCellRenderer(), this::getCas));
    if (getDimension(indexTreeSizePref) == null) {
      // The default layout shows neither all layers nor the features of an annotation.
      getIndexTree().setVisibleRowCount(22);
      getFsTree().setPreferredSize(null);
      getFsTree().getParent().getParent().setPreferredSize(new Dimension(460, 240));
    }
    setStatusbarMessage("Loading the models.");
    pack();
    setLocationRelativeTo(null);
    setVisible(true);
    getRootPane().paintImmediately(getRootPane().getBounds());
  }

  private void analyze(Path descriptor) {
    loadAEDescriptor(descriptor.toAbsolutePath().toFile());
    if (getAe() == null) {
      setStatusbarMessage("The pipeline did not load. See Tools > View Log File.");
    } else if (getTextArea().getDocument().getLength() > MAX_CHARS_AT_START) {
      setStatusbarMessage("The text is long. Start the analysis from the Run menu.");
    } else {
      runAE(true);
    }
  }

  /** CVD folds the list of layers away after each run. */
  @Override
  public void updateIndexTree(boolean useCas) {
    super.updateIndexTree(useCas);
    JTree layers = getIndexTree();
    for (int row = 0; row < layers.getRowCount(); row++) {
      if (!layers.getPathForRow(row).toString().contains("SofaIndex")) {
        layers.expandRow(row);
      }
    }
  }

  /** CVD shows only the outermost message, which for UIMA's exceptions is a general one. */
  @Override
  protected void handleException(Throwable failure, StringBuffer message) {
    String cause = Failures.explain(failure);
    if (!cause.equals(failure.getMessage())) {
      message.append(cause).append("\n\n");
    }
    super.handleException(failure, message);
  }
}
