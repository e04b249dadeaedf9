package opennlp.tools.parser;

import java.util.List;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.Part;
import opennlp.engine.template.Sentence;
import opennlp.engine.template.Speller;
import opennlp.engine.template.Template;
import opennlp.engine.template.Templates;
import opennlp.tools.chunker.ChunkerContextGenerator;

/**
 * The 19 features of a parser's chunker: {@code -1=He|PRP|S-NP}, {@code 0*=VBD}, and pairs of such.
 */
final class ParserChunkFeatures implements ChunkerContextGenerator, Templates.Source {
  static final int REACH = 2;
  static final Part OUTSIDE = new Part("eos");

  private final Speller speller =
      new Speller(
          List.of(
              Template.of(
                  Template.Reads.ANYTHING,
                  (out, sentence, index, history) ->
                      write(
                          out,
                          sentence,
                          index,
                          history.label(index - 2, OUTSIDE),
                          history.label(index - 1, OUTSIDE)))));

  static void write(FeatureBuffer out, Sentence sentence, int index, Part beforeLast, Part last) {
    out.emit(Slot.DEFAULT);
    Part[] forms = new Part[2 * (2 * REACH + 1)];
    for (int offset = -REACH, form = 0; offset <= REACH; offset++, form += 2) {
      boolean inside = sentence.has(index + offset);
      Part tag = inside ? sentence.tag(index + offset) : OUTSIDE;
      if (offset < 0) {
        tag = new Part(tag, Node.BAR, offset == -1 ? last : beforeLast);
      }
      Part word = inside ? sentence.word(index + offset) : OUTSIDE;
      forms[form] = new Part(Slot.fullName(offset), word, new Part(Part.NONE, Node.BAR, tag));
      forms[form + 1] = new Part(Slot.briefName(offset), tag, Part.NONE);
      out.emit(forms[form]);
      out.emit(forms[form + 1]);
    }
    for (int left = 2 * (REACH - 1); left <= 2 * REACH; left += 2) {
      for (int pair = 0; pair < 4; pair++) {
        out.start(forms[left + pair % 2]).add(',').add(forms[left + 2 + pair / 2]).end();
      }
    }
  }

  @Override
  public List<Template> templates() {
    return speller.templates();
  }

  @Override
  public String[] getContext(int index, String[] tokens, String[] tags, String[] previousOutcomes) {
    return speller.spell(tokens, tags, null, index, previousOutcomes);
  }
}
