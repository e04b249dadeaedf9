package opennlp.tools.coref;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The right answers for a document: which markable heads each mention of its chains. */
final class Key {
  /** A mention with the number of its chain. */
  record Answer(Mention mention, int chain) {}

  private final Map<Markable, Answer> answers = new HashMap<>();

  Key(Discourse discourse, CorefSample sample) {
    Map<Mention, Markable> byHead = new HashMap<>();
    for (Markable markable : discourse.markables) {
      byHead.put(new Mention(markable.words.index, markable.head, markable.head + 1), markable);
    }
    List<Answer> all = new ArrayList<>();
    for (int chain = 0; chain < sample.chains().size(); chain++) {
      for (Mention mention : sample.chains().get(chain)) {
        all.add(new Answer(mention, chain));
      }
    }
    // A short mention has the fewest tokens to choose from, so it goes first.
    all.sort(Comparator.comparingInt(answer -> answer.mention().end() - answer.mention().start()));
    for (Answer answer : all) {
      Mention mention = answer.mention();
      IntStream.range(mention.start(), Math.min(mention.end(), mention.start() + Edge.REACH))
          .mapToObj(token -> byHead.get(new Mention(mention.sentence(), token, token + 1)))
          .filter(markable -> markable != null && !answers.containsKey(markable))
          .min(Comparator.comparingInt(markable -> misfit(markable, mention)))
          .ifPresent(markable -> answers.put(markable, answer));
    }
  }

  /**
   * 0 if the markable's phrase is the mention. Otherwise the head is in the phrase that starts it.
   */
  private static int misfit(Markable markable, Mention mention) {
    int atStart = Math.abs(markable.start - mention.start());
    int atEnd = Math.abs(markable.end - mention.end());
    boolean isNoHead = markable.phrase.isToken() || markable.words.is(markable.end - 1, "POS");
    boolean fits = atStart + atEnd == 0;
    return fits
        ? 0
        : 4 * atStart
            + Math.min(atEnd, 3)
            + (isNoHead ? 16 : 0)
            + (markable.end > mention.end() ? 1 : 0);
  }

  @Nullable Answer of(Markable markable) {
    return answers.get(markable);
  }

  boolean corefer(Markable one, Markable other) {
    Answer first = of(one);
    Answer second = of(other);
    return first != null && second != null && first.chain() == second.chain();
  }
}
