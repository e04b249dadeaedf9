package opennlp.engine.template;

import opennlp.engine.decode.Lattice;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.Part;
import opennlp.tools.util.featuregen.AdaptiveFeatureGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of some features of a position.
 *
 * @param reads all that the writer looks at, a promise on which caches rely
 * @param offset the writer is called for the position this far away, if the sentence has it
 * @param prefix goes before each feature
 * @param frozen whether all hypotheses share the features of the best one, as under {@code
 *     cache="true"}
 * @param user the generator of a user that the writer calls, which may keep state
 */
public record Template(
    Reads reads,
    int offset,
    Part prefix,
    boolean frozen,
    @Nullable AdaptiveFeatureGenerator user,
    Writer writer) {
  /** What a template's features depend on. */
  public enum Reads {
    /** The token at the index. */
    WORD(0),
    /** Whether the index is the first or the last; it writes nothing elsewhere. */
    EDGES(0),
    /** The sentence and the index. */
    SENTENCE(0),
    /** The sentence, the index and the label before it. */
    LAST_LABEL(1),
    /** The two labels before the index. */
    LABELS(2),
    /** The sentence, the index and any earlier label. */
    ANYTHING(Lattice.WHOLE_HISTORY);

    final int memory;

    Reads(int memory) {
      this.memory = memory;
    }
  }

  /** Writes the features of the token at an index. */
  public interface Writer {
    void write(FeatureBuffer out, Sentence sentence, int index, History history);
  }

  /** Writes the features of a word. */
  public interface WordWriter {
    void write(FeatureBuffer out, String word);
  }

  /** Writes the features of a word's forms. */
  public interface FormsWriter {
    void write(FeatureBuffer out, WordForms word);
  }

  public static Template of(Reads reads, Writer writer) {
    return new Template(reads, 0, Part.NONE, false, null, writer);
  }

  public static Template ofWord(WordWriter writer) {
    return ofWord(0, writer);
  }

  public static Template ofWord(int offset, WordWriter writer) {
    return new Template(
        Reads.WORD,
        offset,
        Part.NONE,
        false,
        null,
        (out, sentence, index, history) -> writer.write(out, sentence.token(index)));
  }

  public static Template ofForms(FormsWriter writer) {
    return of(
        Reads.WORD, (out, sentence, index, history) -> writer.write(out, sentence.forms(index)));
  }

  /** The same features of the position {@code distance} away, under a prefix. */
  public Template shifted(int distance, String name) {
    Part longer = new Part(name + prefix.text());
    Reads wider = reads.memory == 0 ? reads : Reads.ANYTHING;
    if (offset == 0) {
      return new Template(wider, distance, longer, frozen, user, writer);
    }
    // A window in a window: both steps must stay inside the sentence.
    Writer secondStep =
        (out, sentence, index, history) -> {
          if (sentence.has(index + offset)) {
            writer.write(out, sentence, index + offset, history);
          }
        };
    return new Template(
        wider.memory == 0 ? Reads.SENTENCE : wider, distance, longer, frozen, user, secondStep);
  }

  public Template freeze() {
    return new Template(reads, offset, prefix, true, user, writer);
  }

  /** How many of the latest labels tell the features of two hypotheses apart. */
  public int memory() {
    return frozen ? 0 : reads.memory;
  }

  public boolean readsLabels() {
    return reads.memory > 0;
  }

  public void write(FeatureBuffer out, Sentence sentence, int position, History history) {
    if (sentence.has(position + offset)) {
      out.prefix(prefix);
      writer.write(out, sentence, position + offset, history);
    }
  }
}
