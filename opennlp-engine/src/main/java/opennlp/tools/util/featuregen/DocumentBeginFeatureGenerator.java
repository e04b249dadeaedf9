package opennlp.tools.util.featuregen;

import opennlp.engine.hash.Part;
import opennlp.engine.template.Template;

/** Marks the first token of a document with {@code D=begin}. */
public final class DocumentBeginFeatureGenerator extends TemplateGenerator {
  private static final Part BEGIN = new Part("D=begin");

  public DocumentBeginFeatureGenerator() {
    super(
        Template.of(
            Template.Reads.EDGES,
            (out, sentence, index, history) -> {
              if (index == 0 && sentence.startsDocument()) {
                out.emit(BEGIN);
              }
            }));
  }
}
