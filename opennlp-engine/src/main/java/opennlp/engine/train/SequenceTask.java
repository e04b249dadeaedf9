package opennlp.engine.train;

import java.util.List;
import opennlp.engine.template.Constraint;
import opennlp.engine.template.Document;
import opennlp.engine.template.Template;

/**
 * What the learners need to know of a task that labels tokens.
 *
 * @param adaptive whether features may use the labels of earlier sentences
 */
public record SequenceTask(
    List<Template> templates, Constraint.Source constraint, int defaultBeamSize, boolean adaptive) {
  void finish(Example example, Document document) {
    if (adaptive) {
      example.teach(document);
    }
  }
}
