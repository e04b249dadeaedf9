package opennlp.tools.chunker;

import java.util.List;
import java.util.stream.Stream;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.Part;
import opennlp.engine.template.Sentence;
import opennlp.engine.template.Speller;
import opennlp.engine.template.Template;
import opennlp.engine.template.Templates;

/**
 * The 41 features of a chunker. Each is a run of atoms such as {@code t_1=DT} and {@code t0=NN}
 * with nothing between them. The 19 runs of words and tags come alone, and again after the last
 * outcome.
 */
final class ChunkFeatures implements ChunkerContextGenerator, Templates.Source {
  /** Up to release 2.1 the atom of the outcome before last lacked its equals sign. */
  static final String BEFORE_LAST = "p_2";

  private static final int REACH = 2;
  private static final Part BEFORE_START = new Part("bos");
  private static final Part AFTER_END = new Part("eos");
  private static final Part LAST = new Part("p_1=");
  private static final Part[] WORD_ATOMS = atoms('w');
  private static final Part[] TAG_ATOMS = atoms('t');

  /** The first and last offset of each run. */
  private static final int[][] WORD_RUNS = {
    {-2, -2}, {-1, -1}, {0, 0}, {1, 1}, {2, 2}, {-1, 0}, {0, 1}
  };

  private static final int[][] TAG_RUNS = {
    {-2, -2}, {-1, -1}, {0, 0}, {1, 1}, {2, 2}, {-2, -1}, {-1, 0}, {0, 1}, {1, 2}, {-2, 0}, {-1, 1},
    {0, 2}
  };

  private final Speller speller;

  /** Other features than those 41. */
  ChunkFeatures(List<Template> templates) {
    speller = new Speller(templates);
  }

  ChunkFeatures(boolean oldSpelling) {
    Part beforeLast = new Part(BEFORE_LAST + "=");
    Part laterBeforeLast = oldSpelling ? new Part(BEFORE_LAST) : beforeLast;
    speller =
        new Speller(
            List.of(
                Template.of(
                    Template.Reads.SENTENCE,
                    (out, sentence, index, history) ->
                        writeRuns(out, Part.NONE, Part.NONE, sentence, index)),
                Template.of(
                    Template.Reads.LABELS,
                    (out, sentence, index, history) -> {
                      Part name = index < 2 ? beforeLast : laterBeforeLast;
                      Part outcome = history.label(index - 2, BEFORE_START);
                      Part last = history.label(index - 1, BEFORE_START);
                      out.start(name).add(outcome).end();
                      out.start(LAST).add(last).end();
                      out.start(name).add(outcome).add(LAST).add(last).end();
                    }),
                Template.of(
                    Template.Reads.LAST_LABEL,
                    (out, sentence, index, history) ->
                        writeRuns(
                            out, LAST, history.label(index - 1, BEFORE_START), sentence, index))));
  }

  private static Part[] atoms(char kind) {
    return Stream.of("_2", "_1", "0", "1", "2")
        .map(offset -> new Part(kind + offset + "="))
        .toArray(Part[]::new);
  }

  private static void writeRuns(
      FeatureBuffer out, Part name, Part outcome, Sentence sentence, int index) {
    Part[] words = new Part[2 * REACH + 1];
    Part[] tags = new Part[words.length];
    for (int i = 0; i < words.length; i++) {
      int position = index + i - REACH;
      Part outside = position < 0 ? BEFORE_START : AFTER_END;
      words[i] = sentence.has(position) ? sentence.word(position) : outside;
      tags[i] = sentence.has(position) ? sentence.tag(position) : outside;
    }
    writeRuns(out, name, outcome, WORD_RUNS, WORD_ATOMS, words);
    writeRuns(out, name, outcome, TAG_RUNS, TAG_ATOMS, tags);
  }

  private static void writeRuns(
      FeatureBuffer out, Part name, Part outcome, int[][] runs, Part[] atoms, Part[] values) {
    for (int[] run : runs) {
      out.start(name).add(outcome);
      for (int i = run[0] + REACH; i <= run[1] + REACH; i++) {
        out.add(atoms[i]).add(values[i]);
      }
      out.end();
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
