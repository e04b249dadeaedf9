package opennlp.engine.template;

import java.util.ArrayList;
import java.util.List;
import opennlp.engine.decode.Lattice;
import opennlp.engine.linear.LinearModel;

/** A classifier compiled with its templates. It holds the caches, and threads share it. */
public final class TemplateModel {
  final LinearModel classifier;
  final WordRows words;

  /** What all hypotheses share at a position. */
  final Stage shared;

  /** What differs between them. */
  final Stage own;

  final int memory;
  private final boolean callsUserCode;

  public TemplateModel(LinearModel classifier, List<Template> templates) {
    List<Template> ofWords = new ArrayList<>();
    List<Template> ofPosition = new ArrayList<>();
    List<Template> ofHistory = new ArrayList<>();
    int longestMemory = 0;
    boolean unknown = false;
    for (Template template : templates) {
      if (template.reads() == Template.Reads.WORD) {
        ofWords.add(template);
      } else {
        (template.memory() == 0 ? ofPosition : ofHistory).add(template);
      }
      longestMemory = Math.max(longestMemory, template.memory());
      unknown |= template.reads() == Template.Reads.UNKNOWN;
    }
    this.classifier = classifier;
    words = new WordRows(ofWords, classifier.getNumOutcomes());
    shared = new Stage(ofPosition, classifier.getNumOutcomes());
    own = new Stage(ofHistory, classifier.getNumOutcomes());
    memory = longestMemory;
    callsUserCode = unknown;
  }

  /** If so, each tool needs generators, and thus a template model, of its own. */
  public boolean callsUserCode() {
    return callsUserCode;
  }

  public Lattice lattice(Sentence sentence) {
    return new TemplateLattice(this, sentence);
  }
}
