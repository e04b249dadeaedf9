package opennlp.tools.cmdline.run;

import opennlp.tools.tokenize.Tokenizer;
import opennlp.tools.util.InvalidFormatException;

/** Turns each piece of the input into a line of output. */
public record Filter(Unit unit, Step step) {
  /** What a piece of the input is. */
  public enum Unit {
    LINE("sent"),
    /** A line, under the name that the language model counts it by. */
    TOKENS("nglm"),
    /** The lines up to an empty one, each with its line end. */
    PARAGRAPH("sent"),
    /** A paragraph that is counted as a document. */
    DOCUMENT("doc");

    final String label;

    Unit(String label) {
      this.label = label;
    }
  }

  /** The work on one piece. */
  public interface Step {
    /** Returns the result, without its last line end. A piece that is malformed is skipped. */
    String apply(String piece) throws InvalidFormatException;
  }

  public static Filter ofLines(Step step) {
    return new Filter(Unit.LINE, step);
  }

  public static Filter of(Tokenizer tokenizer) {
    return ofLines(line -> String.join(" ", tokenizer.tokenize(line)));
  }
}
