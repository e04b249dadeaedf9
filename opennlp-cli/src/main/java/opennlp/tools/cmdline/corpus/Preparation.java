package opennlp.tools.cmdline.corpus;

import java.io.IOException;
import java.nio.file.Path;
import opennlp.engine.corpus.Streams;
import opennlp.tools.cmdline.tool.ToolFailure;

/** What a task does to its samples, whatever their format. Its annotated fields are options. */
public interface Preparation<S> {
  /** Returns what is done to each sample of this corpus. */
  Streams.Step<S, S> load(Path corpus) throws IOException, ToolFailure;

  static <S> Preparation<S> none() {
    return corpus -> sample -> sample;
  }
}
