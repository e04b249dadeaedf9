package opennlp.tools.cmdline.run;

import opennlp.tools.cmdline.tool.Terminal;
import opennlp.tools.tokenize.SimpleTokenizer;

/** Runs the tokenizer that needs no model. */
public final class SimpleTokenizerTool extends FilterTool {
  @Override
  protected Filter filter(Terminal terminal) {
    return Filter.of(SimpleTokenizer.INSTANCE);
  }
}
