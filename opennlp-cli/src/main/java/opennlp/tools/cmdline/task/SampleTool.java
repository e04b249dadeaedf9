package opennlp.tools.cmdline.task;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import opennlp.engine.corpus.Streams;
import opennlp.tools.cmdline.corpus.Corpus;
import opennlp.tools.cmdline.corpus.Preparation;
import opennlp.tools.cmdline.tool.Terminal;
import opennlp.tools.cmdline.tool.Tool;
import opennlp.tools.cmdline.tool.ToolFailure;
import opennlp.tools.formats.CorpusReader;
import opennlp.tools.util.InsufficientTrainingDataException;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.model.BaseModel;
import org.jspecify.annotations.Nullable;

/** A tool that reads the samples of a task from a corpus, in any of the task's formats. */
abstract class SampleTool<S, M extends BaseModel> implements Tool {
  final Task<S, M> task;
  private final Map<String, CorpusReader<S>> formats;
  private final Preparation<S> preparation;
  private final boolean needsLanguage;
  private @Nullable Corpus<S> corpus;

  SampleTool(Task<S, M> task, boolean trains) {
    this.task = task;
    this.formats = CorpusReader.all(task.sampleType());
    this.preparation = task.preparation();
    this.needsLanguage = trains && task.needsLanguage();
  }

  /** The corpus whose options were asked for last. */
  final Corpus<S> corpus() {
    return requireNonNull(corpus);
  }

  /** The groups of options besides those of the corpus. */
  abstract List<Object> ownOptions();

  abstract void process(ObjectStream<S> samples, Terminal terminal) throws IOException, ToolFailure;

  @Override
  public final Set<String> formats() {
    return formats.keySet();
  }

  @Override
  public final List<Object> optionGroups(@Nullable String format) {
    CorpusReader<S> reader = formats.get(requireNonNullElse(format, CorpusReader.NATIVE));
    corpus = new Corpus<>(requireNonNull(reader), needsLanguage);
    List<Object> groups = new ArrayList<>(List.of(corpus.options(), preparation));
    groups.addAll(ownOptions());
    return groups;
  }

  @Override
  public final void run(Terminal terminal, @Nullable String format)
      throws IOException, ToolFailure {
    try (ObjectStream<S> samples = corpus().open()) {
      process(Streams.map(samples, preparation.load(corpus().path())), terminal);
    } catch (InsufficientTrainingDataException e) {
      throw ToolFailure.data(
          "ERROR: Not enough training data\n" + corpus().path() + ": " + e.getMessage());
    } catch (IllegalArgumentException e) {
      // The engine's way to say that a setting does not suit the task or the data.
      throw ToolFailure.usage(requireNonNullElse(e.getMessage(), e.toString()));
    }
  }
}
