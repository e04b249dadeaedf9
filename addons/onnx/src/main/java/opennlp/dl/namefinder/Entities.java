package opennlp.dl.namefinder;

import java.util.ArrayList;
import java.util.List;
import opennlp.tools.util.Span;

/** Joins the labels of tokens into names. It reads IOB1, IOB2, BIOES, BILOU and bare types. */
final class Entities {
  /** A model's label, taken apart. Outside a name, the type is empty. */
  record Label(String type, boolean opens, boolean closes) {
    static Label of(String label) {
      if (label.matches("[BIESLU][-_].+")) {
        char place = label.charAt(0);
        return new Label(label.substring(2), "BSU".indexOf(place) >= 0, "ELSU".indexOf(place) >= 0);
      }
      return switch (label) {
        case "O" -> new Label("", false, false);
        case "B", "I" -> new Label("default", label.equals("B"), false);
        default -> new Label(label, false, false);
      };
    }
  }

  private final List<Span> names = new ArrayList<>();
  private String type = "";
  private int start;
  private int end;
  private int labelled;
  private double sum;

  /** Takes the tokens in order. One that is left out does not end a name. */
  void add(int token, Label label, double probability) {
    if (label.opens() || !label.type().equals(type)) {
      close();
      type = label.type();
      start = token;
    }
    end = token + 1;
    labelled++;
    sum += probability;
    if (label.closes()) {
      close();
    }
  }

  Span[] finish() {
    close();
    return names.toArray(Span[]::new);
  }

  private void close() {
    if (!type.isEmpty()) {
      names.add(new Span(start, end, type, sum / labelled));
    }
    type = "";
    labelled = 0;
    sum = 0;
  }
}
