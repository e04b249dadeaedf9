package opennlp.dl.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * The pieces of a text that the model sees at once. Windows overlap, but each piece is owned by one
 * of them: where two overlap, each owns the half in which it has more context.
 *
 * <pre>
 *   start    ownStart            ownEnd    end
 *     |.........|==================|........|
 *                        |.........|===================|
 * </pre>
 *
 * @param text the position of the text among those of a call
 */
public record Window(int text, int start, int end, int ownStart, int ownEnd) {
  /** The last window is moved back to the full size, so that no short tail is judged alone. */
  static List<Window> cover(int text, int pieces, int size, int overlap) {
    List<Window> windows = new ArrayList<>();
    int start = 0;
    int ownStart = 0;
    while (pieces - start > size) {
      int next = Math.min(start + size - overlap, pieces - size);
      int ownEnd = next + (start + size - next) / 2;
      windows.add(new Window(text, start, start + size, ownStart, ownEnd));
      start = next;
      ownStart = ownEnd;
    }
    windows.add(new Window(text, start, pieces, ownStart, pieces));
    return windows;
  }

  int size() {
    return end - start;
  }

  /** Returns where a piece of the text stands in the model's input, which starts with [CLS]. */
  public int position(int piece) {
    return piece - start + 1;
  }
}
