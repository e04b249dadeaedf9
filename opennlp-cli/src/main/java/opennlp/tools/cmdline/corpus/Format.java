package opennlp.tools.cmdline.corpus;

import java.io.IOException;
import java.util.function.Function;
import opennlp.tools.cmdline.tool.ToolFailure;
import opennlp.tools.util.ObjectStream;

/** A way to read a corpus as samples. Its annotated fields are options of the tool. */
public interface Format<S> {
  /** The name of the format that each task has, and that a tool reads by default. */
  String NATIVE = "opennlp";

  ObjectStream<S> open(Corpus corpus) throws IOException, ToolFailure;

  /** A format without options, made from the lines of one file. */
  static <S> Format<S> ofLines(Function<ObjectStream<String>, ObjectStream<S>> reader) {
    return corpus -> reader.apply(corpus.lines());
  }
}
