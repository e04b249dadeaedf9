package opennlp.tools.tokenize;

import opennlp.engine.hash.FeatureBuffer;

/** The places where one chunk may be cut. */
interface Cuts {
  /** Who decides about a place. */
  enum Rule {
    CLASSIFY,
    CUT,
    JOIN
  }

  /** Writes the features of the place before an index. */
  void write(FeatureBuffer out, int cut);

  default Rule rule(int cut) {
    return Rule.CLASSIFY;
  }

  /** The cuts as any generator sees them, ours or a user's. */
  static Cuts of(TokenContextGenerator generator, String chunk) {
    return generator instanceof RichCuts.Generator rich
        ? new RichCuts(chunk, rich.abbreviations())
        : (out, cut) -> CutFeatures.write(generator, out, chunk, cut);
  }
}
