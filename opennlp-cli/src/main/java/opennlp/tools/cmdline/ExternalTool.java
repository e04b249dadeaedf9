package opennlp.tools.cmdline;

import java.io.IOException;
import java.util.List;

/**
 * A tool that another jar adds to {@code bin/opennlp}. The jar names the class, which needs a
 * public constructor without parameters, in {@code
 * META-INF/services/opennlp.tools.cmdline.ExternalTool}.
 */
public interface ExternalTool {
  /** What the user types. It has no dot, and a built-in tool of the same name wins. */
  String name();

  /** A few words for the list of tools. */
  String summary();

  /** What {@code opennlp NAME help} prints. */
  String usage();

  /**
   * Does the work on the standard streams, given the arguments after the name. Of either exception,
   * the user sees only the message.
   *
   * @throws IOException to end with status 255
   * @throws TerminateToolException to end with its status
   */
  void run(List<String> arguments) throws IOException;
}
