package opennlp.tools.formats;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import opennlp.engine.corpus.Streams;
import opennlp.engine.text.Notices;
import opennlp.engine.text.XmlElement;
import opennlp.engine.text.XmlFile;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.ObjectStream;
import org.jspecify.annotations.Nullable;

/** Reads a corpus whose samples are XML elements of one name, at any depth. */
final class XmlCorpus {
  private XmlCorpus() {}

  /**
   * What the step makes of each such element of a file or of the {@code .xml} files of a folder.
   */
  static <S> ObjectStream<S> read(
      CorpusSource source, String element, Streams.Step<XmlElement, List<S>> step)
      throws IOException {
    return Streams.expand(
        source.files(".xml", false), file -> read(file, source.encoding(), element, step));
  }

  private static <S> List<S> read(
      Path file, @Nullable Charset encoding, String element, Streams.Step<XmlElement, List<S>> step)
      throws IOException {
    List<XmlElement> found = new ArrayList<>();
    List<S> samples = new ArrayList<>();
    try (InputStream in = new FileInputStream(file.toFile())) {
      collect(XmlFile.read(in, file.toString(), encoding), element, found);
      for (XmlElement each : found) {
        samples.addAll(step.apply(each));
      }
    } catch (InvalidFormatException e) {
      throw new InvalidFormatException(file + ": " + e.getMessage(), e);
    }
    if (found.isEmpty()) {
      Notices.warn(file + " has no <" + element + "> element, so it gives no samples.");
    }
    return samples;
  }

  private static void collect(XmlElement parent, String name, List<XmlElement> found) {
    for (XmlElement child : parent.children()) {
      if (child.name().equals(name)) {
        found.add(child);
      } else {
        collect(child, name, found);
      }
    }
  }

  /** The outermost elements of this name inside another. */
  static List<XmlElement> inside(XmlElement parent, String name) {
    List<XmlElement> found = new ArrayList<>();
    collect(parent, name, found);
    return found;
  }
}
