package opennlp.tools.cmdline;

import java.io.IOException;
import java.nio.file.Path;
import opennlp.tools.cmdline.tool.ToolFailure;
import opennlp.tools.cmdline.tool.ToolFiles;
import opennlp.tools.ml.TrainerFactory;
import opennlp.tools.util.TrainingParameters;
import org.jspecify.annotations.Nullable;

/** Steps of the tools for users' own programs. Each fails with a {@link TerminateToolException}. */
public final class CmdLineUtil {
  private static final int BAD_FILE = -1;

  private CmdLineUtil() {}

  /** Reads and checks a file of training parameters; null if the path is. */
  public static @Nullable TrainingParameters loadTrainingParameters(
      @Nullable String path, boolean sequenceTrainingAllowed) {
    if (path == null) {
      return null;
    }
    TrainingParameters parameters;
    try {
      parameters = ToolFiles.read("training parameter", Path.of(path), TrainingParameters::new);
      TrainerFactory.validate(parameters);
    } catch (IOException e) {
      throw new TerminateToolException(BAD_FILE, ToolFailure.describe(e), e);
    } catch (IllegalArgumentException e) {
      throw new TerminateToolException(ToolFailure.BAD_USAGE, path + ": " + e.getMessage(), e);
    }
    if (!sequenceTrainingAllowed && "PERCEPTRON_SEQUENCE".equals(parameters.algorithm())) {
      throw new TerminateToolException(
          ToolFailure.BAD_USAGE,
          path + ": This component cannot learn from sequences. Use Algorithm=PERCEPTRON.");
    }
    return parameters;
  }

  /** Always throws, with the message of an error in opening the samples. */
  @SuppressWarnings("DoNotCallSuggester") // The manual's examples call it.
  public static void handleCreateObjectStreamError(IOException e) {
    throw new TerminateToolException(
        BAD_FILE, "The samples cannot be opened: " + ToolFailure.describe(e), e);
  }
}
