package opennlp.engine.template;

import java.util.stream.Stream;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.engine.hash.Part;
import opennlp.engine.hash.Parts;
import opennlp.engine.text.Chars;

/**
 * Writes features of several tokens. The forms of a sentence's tokens are hashed once into a table,
 * with empty rows for the places outside it, so a feature is a few fixed steps from its token's
 * row.
 */
final class Conjunctions implements Template.Writer {
  /** The columns of the table: folded word, shape, suffix and tag. */
  private static final String FORMS = "wsxt";

  private static final int COLUMNS = FORMS.length();
  private static final int REACH = 2;
  private static final int SUFFIX_LENGTH = 3;

  private final Part[] names;

  /** Per feature, where its parts lie in the table if its token is the first. */
  private final int[][] cells;

  Conjunctions(String patterns) {
    String[] each = Chars.split(patterns);
    names = Stream.of(each).map(pattern -> new Part(pattern + "=")).toArray(Part[]::new);
    cells =
        Stream.of(each)
            .map(pattern -> Stream.of(pattern.split(",")).mapToInt(Conjunctions::cellOf).toArray())
            .toArray(int[][]::new);
  }

  private static int cellOf(String atom) {
    int column = FORMS.indexOf(atom.charAt(0));
    int offset = Integer.parseInt(atom.substring(1));
    if (column < 0 || Math.abs(offset) > REACH) {
      throw new IllegalArgumentException(atom + " is no form of a token nearby.");
    }
    return (REACH + offset) * COLUMNS + column;
  }

  @Override
  public void write(FeatureBuffer out, Sentence sentence, int index, History history) {
    Parts table = sentence.table();
    for (int i = 0; i < names.length; i++) {
      out.start(names[i]).addEach(table, index * COLUMNS, cells[i]).end();
    }
  }

  static Parts tableOf(Sentence sentence) {
    Parts table =
        new Parts(
            (sentence.length() + 2 * REACH) * COLUMNS,
            cell -> {
              int index = cell / COLUMNS - REACH;
              return sentence.has(index) ? form(sentence, index, cell % COLUMNS) : "";
            });
    for (int index = 0; index < sentence.length(); index++) {
      for (int column = 0; column < COLUMNS; column++) {
        table.set((REACH + index) * COLUMNS + column, form(sentence, index, column));
      }
    }
    return table;
  }

  private static String form(Sentence sentence, int index, int column) {
    WordForms word = sentence.forms(index);
    return switch (FORMS.charAt(column)) {
      case 'w' -> word.folded();
      case 's' -> word.shape();
      case 'x' -> word.folded().substring(WordForms.suffixStart(word.folded(), SUFFIX_LENGTH));
      default -> sentence.isTagged() ? sentence.tags()[index] : "";
    };
  }
}
