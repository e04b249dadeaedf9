package opennlp.tools.util.featuregen;

import opennlp.engine.hash.Part;
import opennlp.engine.template.Template;

/** The token itself: {@code w=dogs}. */
public final class TokenFeatureGenerator extends TemplateGenerator {
  private static final Part WORD = new Part("w=");

  /** The token in lower case. */
  public TokenFeatureGenerator() {
    this(true);
  }

  public TokenFeatureGenerator(boolean lowercase) {
    super(
        Template.ofWord(
            (out, word) ->
                (lowercase ? out.start(WORD).addLower(word) : out.start(WORD).add(word)).end()));
  }
}
