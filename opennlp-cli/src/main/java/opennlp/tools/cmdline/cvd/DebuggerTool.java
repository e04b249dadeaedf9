package opennlp.tools.cmdline.cvd;

import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import opennlp.engine.text.TextFile;
import opennlp.tools.cmdline.tool.EncodingConverter;
import opennlp.tools.cmdline.tool.Terminal;
import opennlp.tools.cmdline.tool.Tool;
import opennlp.tools.cmdline.tool.ToolFailure;
import opennlp.tools.cmdline.tool.ToolFiles;
import opennlp.uima.internal.Descriptors;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.util.InvalidXMLException;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks the files and the display while errors can still go to the terminal, then opens CVD. */
@Command
public final class DebuggerTool implements Tool {
  private static final String SAMPLE =
      """
      Maria Santos joined Siemens in Lisbon on 3 May 2021. She now leads a small team, and her \
      budget has grown by 12% to $4.5 million.

      The engineers meet at 9:30 a.m. in the old library. They say that it is the quietest room \
      in the building.
      """;

  @Option(
      names = "-desc",
      paramLabel = "FILE",
      description =
          "The descriptor of an analysis engine or an installed PEAR. Default: OpenNlpTextAnalyzer.")
  private @Nullable Path descriptor;

  @Option(
      names = "-encoding",
      paramLabel = "NAME",
      converter = EncodingConverter.class,
      description = "The encoding of the text. Default: detected.")
  private @Nullable Charset encoding;

  @Parameters(arity = "0..1", paramLabel = "FILE", description = "The text. Default: a sample.")
  private @Nullable Path file;

  @Override
  public void run(Terminal terminal, @Nullable String format) throws ToolFailure, IOException {
    String text =
        file == null
            ? SAMPLE
            : ToolFiles.read("text", file, in -> TextFile.read(in, "the text", encoding));
    if (descriptor != null) {
      ToolFiles.checkInput("descriptor", descriptor);
    }
    checkDisplay();
    // CVD's log file and its viewer see only what goes through java.util.logging.
    System.getProperties()
        .putIfAbsent("org.apache.uima.logger.class", "org.apache.uima.util.impl.JSR47Logger_impl");
    try {
      DebuggerWindow.showUntilClosed(
          descriptor == null ? unpackAnalyzer() : descriptor,
          Objects.toString(file, "sample text"),
          text);
    } catch (InvalidXMLException | SAXException | InvocationTargetException e) {
      throw new IllegalStateException("The debugger did not start.", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted.");
    }
  }

  private static void checkDisplay() throws ToolFailure {
    String cause = "There is no display.";
    try {
      if (!GraphicsEnvironment.getLocalGraphicsEnvironment().isHeadlessInstance()) {
        return;
      }
    } catch (AWTError | UnsatisfiedLinkError e) {
      cause = e.getMessage();
    }
    throw ToolFailure.usage(
        "Cannot open a window. "
            + cause
            + "\nThe debugger needs a desktop, and a Java that is not a headless build. In a terminal, use \"opennlp Annotate\".");
  }

  /** CVD reads descriptors from files only, and ours are in a jar. */
  private static Path unpackAnalyzer() throws IOException, InvalidXMLException, SAXException {
    AnalysisEngineDescription analyzer = Descriptors.parse(Descriptors.ANALYZER);
    analyzer.resolveImports(UIMAFramework.newDefaultResourceManager());
    Path folder = Files.createTempDirectory("opennlp");
    Path xml = folder.resolve(Descriptors.ANALYZER + ".xml");
    folder.toFile().deleteOnExit();
    xml.toFile().deleteOnExit();
    try (OutputStream out = Files.newOutputStream(xml)) {
      analyzer.toXML(out, false);
    }
    return xml;
  }
}
