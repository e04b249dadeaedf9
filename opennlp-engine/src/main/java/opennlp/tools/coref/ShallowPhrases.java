package opennlp.tools.coref;

import java.util.ArrayList;
import java.util.List;
import opennlp.tools.util.Span;

/**
 * The noun phrases of a sentence that has no tree. It starts from the chunks, or else from runs of
 * tags, and joins them at a possessive, at "of" and at a conjunction.
 */
final class ShallowPhrases {
  private final Words words;
  private final List<Span> all = new ArrayList<>();

  private ShallowPhrases(Words words) {
    this.words = words;
  }

  /** The phrases, each before those in it. */
  static List<Span> of(Words words, List<Span> chunks) {
    ShallowPhrases phrases = new ShallowPhrases(words);
    List<Span> base = chunks.isEmpty() ? phrases.fromTags() : phrases.fromChunks(chunks);
    phrases.joinAtOf(phrases.coordinate(phrases.joinPossessors(base)));
    phrases.all.sort(Phrase.OUTER_FIRST);
    return phrases.all;
  }

  private List<Span> fromChunks(List<Span> chunks) {
    List<Span> base = new ArrayList<>();
    int covered = 0;
    for (Span chunk : chunks) {
      if ("NP".equals(chunk.getType()) && chunk.getStart() >= covered) {
        // Chunkers put the possessive mark with what is possessed, and trees with the possessor.
        int start = chunk.getStart();
        for (int token = start; token <= chunk.getEnd(); token++) {
          if (token == chunk.getEnd() || words.is(token, "POS")) {
            if (token > start && !words.tag(start).startsWith("W")) {
              base.add(new Span(start, token));
            }
            start = token + 1;
          }
        }
        covered = chunk.getEnd();
      }
    }
    return base;
  }

  private List<Span> fromTags() {
    List<Span> base = new ArrayList<>();
    for (int start = 0, end; start < words.size; start = end) {
      end = start + 1;
      if (words.is(start, "PRP") || words.is(start, "EX")) {
        base.add(new Span(start, end));
      } else if (isDeterminer(start) || isNominal(start)) {
        int last = start;
        for (; continues(end); end++) {
          last = words.isNoun(end) || words.is(end, "CD") || !words.isNoun(last) ? end : last;
        }
        end = last + 1;
        if (last > start || !words.tag(start).startsWith("JJ")) {
          base.add(new Span(start, end));
        }
      }
    }
    return base;
  }

  private boolean isDeterminer(int token) {
    return words.is(token, "DT") || words.is(token, "PDT") || words.is(token, "PRP$");
  }

  private boolean isNominal(int token) {
    return words.isNoun(token)
        || words.tag(token).startsWith("JJ")
        || words.is(token, "CD")
        || words.is(token, "$");
  }

  private boolean continues(int token) {
    if (words.is(token, "HYPH") || words.is(token - 1, "HYPH") || words.is(token - 1, "PDT")) {
      return token < words.size;
    }
    if (words.isNoun(token - 1)) {
      return words.isNoun(token) || (words.isProper(token - 1) && words.is(token, "CD"));
    }
    boolean modifies =
        words.is(token, "VBN")
            || words.is(token, "VBG")
            || words.tag(token).startsWith("RB")
            || (words.tag(token - 1).startsWith("JJ")
                && (words.is(token, "CC") || words.is(token, ",")));
    return isNominal(token) || (modifies && isNominal(token + 1));
  }

  private List<Span> joinPossessors(List<Span> base) {
    List<Span> joined = new ArrayList<>();
    for (Span phrase : base) {
      int start = phrase.getStart();
      if (!joined.isEmpty() && words.is(start - 1, "POS") && last(joined).getEnd() == start) {
        start = joined.remove(joined.size() - 1).getStart();
      }
      joined.add(add("NP", start, phrase.getEnd() + (words.is(phrase.getEnd(), "POS") ? 1 : 0)));
    }
    return joined;
  }

  /** A phrase with a finite verb after it starts a clause, unless the first conjunct could. */
  private List<Span> coordinate(List<Span> phrases) {
    List<Span> joined = new ArrayList<>();
    for (Span phrase : phrases) {
      int start = phrase.getStart();
      if (!joined.isEmpty() && words.is(start - 1, "CC") && last(joined).getEnd() == start - 1) {
        int first = last(joined).getStart();
        boolean isObject = words.isVerb(first - 1) || words.is(first - 1, "IN");
        if (!isObject || !words.isVerb(phrase.getEnd())) {
          joined.set(joined.size() - 1, add("NP", first, phrase.getEnd()));
          continue;
        }
      }
      joined.add(phrase);
    }
    return joined;
  }

  private void joinAtOf(List<Span> phrases) {
    int end = 0;
    for (int i = phrases.size() - 1; i >= 0; i--) {
      Span phrase = phrases.get(i);
      int after = phrase.getEnd();
      if (i + 1 < phrases.size()
          && phrases.get(i + 1).getStart() == after + 1
          && words.word(after).equals("of")) {
        add("PP", after, end);
        add("NP", phrase.getStart(), end);
      } else {
        end = after;
      }
    }
  }

  private Span add(String label, int start, int end) {
    all.add(new Span(start, end, label));
    return last(all);
  }

  private static Span last(List<Span> spans) {
    return spans.get(spans.size() - 1);
  }
}
