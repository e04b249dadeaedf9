package opennlp.tools.cmdline.languagemodel;

import opennlp.engine.ngram.NgramTrie;
import opennlp.tools.cmdline.tool.ToolFailure;
import picocli.CommandLine.Option;

/** The option for a model's n, which its file does not record. */
final class OrderOption {
  @Option(names = "-order", paramLabel = "N", description = "The tokens in a window. Default: 3.")
  private int order = 3;

  int value() throws ToolFailure {
    if (order < 1 || order > NgramTrie.MAX_LENGTH) {
      throw ToolFailure.usage(
          "-order is " + order + ". Give a number from 1 to " + NgramTrie.MAX_LENGTH + ".");
    }
    return order;
  }
}
