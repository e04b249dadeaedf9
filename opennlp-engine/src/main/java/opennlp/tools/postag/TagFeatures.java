package opennlp.tools.postag;

import java.util.ArrayList;
import java.util.List;
import opennlp.engine.hash.Part;
import opennlp.engine.hash.WordSet;
import opennlp.engine.template.CommonFeatures;
import opennlp.engine.template.Speller;
import opennlp.engine.template.Template;
import opennlp.engine.template.Templates;
import org.jspecify.annotations.Nullable;

/** Our context generator for tags: templates, which a tagger compiles. */
record TagFeatures(Speller speller) implements POSContextGenerator, Templates.Source {
  private static final Part ALWAYS = new Part("default");
  private static final Part WORD = new Part("w=");
  private static final Part PREVIOUS = new Part("p=");
  private static final Part SECOND_PREVIOUS = new Part("pp=");
  private static final Part NEXT = new Part("n=");
  private static final Part SECOND_NEXT = new Part("nn=");
  private static final String BEFORE_START = "*SB*";
  private static final String AFTER_END = "*SE*";

  /**
   * The fixed features of models before 1.8.
   *
   * @param common words that get no features of their spelling
   */
  static TagFeatures legacy(WordSet common) {
    List<Template> templates = new ArrayList<>();
    templates.add(
        Template.ofWord(
            (out, word) -> {
              out.emit(ALWAYS);
              out.start(WORD).add(word).end();
              if (!common.contains(word)) {
                CommonFeatures.suffixes(out, word, 1, 4);
                CommonFeatures.prefixes(out, word, 1, 4);
                CommonFeatures.marks(out, word);
              }
            }));
    templates.add(CommonFeatures.latestLabels());
    addNeighbour(templates, PREVIOUS, -1);
    addNeighbour(templates, SECOND_PREVIOUS, -2);
    addNeighbour(templates, NEXT, 1);
    addNeighbour(templates, SECOND_NEXT, 2);
    return new TagFeatures(new Speller(templates));
  }

  /** The word at an offset, or a mark where that is just outside the sentence. */
  private static void addNeighbour(List<Template> templates, Part name, int offset) {
    templates.add(Template.ofWord(offset, (out, word) -> out.start(name).add(word).end()));
    templates.add(
        Template.of(
            Template.Reads.SENTENCE,
            (out, sentence, index, history) -> {
              if (index + offset == -1 || index + offset == sentence.length()) {
                out.start(name).add(offset < 0 ? BEFORE_START : AFTER_END).end();
              }
            }));
  }

  @Override
  public String[] getContext(
      int index, String[] tokens, String[] previousTags, Object @Nullable [] additionalContext) {
    return speller.spell(tokens, null, null, index, previousTags);
  }

  @Override
  public List<Template> templates() {
    return speller.templates();
  }
}
