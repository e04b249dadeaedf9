package opennlp.engine.template;

import java.util.ArrayList;
import java.util.List;
import opennlp.engine.linear.LinearModel;

/** A classifier compiled with its templates. It holds the caches, and threads share it. */
final class TemplateModel {
  final LinearModel classifier;
  final List<Template> templates;
  final WordRows words;

  /** The templates that a {@link Block} scores. */
  final Template[] ofSentence;

  /**
   * What all hypotheses share at a position, what those with one last label share, and the rest.
   */
  final Stage shared;

  final Stage byLastLabel;
  final Stage own;

  final int memory;
  final boolean callsUserCode;

  TemplateModel(LinearModel classifier, List<Template> declared) {
    templates = classifier.isChain() ? Templates.withoutLabels(declared) : declared;
    List<Template> ofWords = new ArrayList<>();
    List<Template> inBlocks = new ArrayList<>();
    List<List<Template>> byMemory =
        List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    int longestMemory = 0;
    boolean user = false;
    for (Template template : templates) {
      if (template.reads() == Template.Reads.WORD) {
        ofWords.add(template);
      } else if (Block.takes(template)) {
        inBlocks.add(template);
      } else {
        byMemory.get(Math.min(2, template.memory())).add(template);
      }
      longestMemory = Math.max(longestMemory, template.memory());
      user |= template.user() != null;
    }
    this.classifier = classifier;

    words = new WordRows(ofWords, classifier.getNumOutcomes());
    ofSentence = inBlocks.toArray(new Template[0]);
    shared = new Stage(byMemory.get(0), classifier.getNumOutcomes());
    byLastLabel = new Stage(byMemory.get(1), classifier.getNumOutcomes());
    own = new Stage(byMemory.get(2), classifier.getNumOutcomes());
    memory = longestMemory;
    callsUserCode = user;
  }
}
