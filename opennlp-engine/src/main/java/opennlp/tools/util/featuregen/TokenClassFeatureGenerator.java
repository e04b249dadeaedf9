package opennlp.tools.util.featuregen;

import opennlp.engine.hash.Part;
import opennlp.engine.template.Template;

/** The pattern of a token's capitals and digits: {@code wc=ic} for an initial capital. */
public final class TokenClassFeatureGenerator extends TemplateGenerator {
  private static final Part CLASS = new Part("wc=");
  private static final Part WORD_AND_CLASS = new Part("w&c=");

  public TokenClassFeatureGenerator() {
    this(false);
  }

  /** Can add the lower-case token together with its class, as a second feature. */
  public TokenClassFeatureGenerator(boolean wordAndClass) {
    super(
        Template.of(
            Template.Reads.WORD,
            (out, sentence, index, history) -> {
              Part shape = sentence.shape(index);
              out.start(CLASS).add(shape).end();
              if (wordAndClass) {
                out.start(WORD_AND_CLASS).addLower(sentence.token(index)).add(',').add(shape).end();
              }
            }));
  }
}
