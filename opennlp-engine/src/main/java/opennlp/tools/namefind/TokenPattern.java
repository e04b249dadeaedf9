package opennlp.tools.namefind;

/**
 * A pattern over tokens, each given as the bits of its {@link TokenKind}s. All ways to match are
 * followed at once, as a set of lengths, so nothing backtracks. A match has at most 63 tokens.
 */
@FunctionalInterface
interface TokenPattern {
  /**
   * Extends matches that begin at {@code start}.
   *
   * @param lengths has bit n set if a match so far has n tokens
   * @return the same for the matches that go on through this pattern
   */
  long extend(long[] kinds, int start, long lengths);

  /** The length of the longest match at a token, or 0. */
  default int longest(long[] kinds, int start) {
    return Math.max(0, Long.SIZE - 1 - Long.numberOfLeadingZeros(extend(kinds, start, 1)));
  }

  static TokenPattern all(TokenPattern... parts) {
    return (kinds, start, lengths) -> {
      long reached = lengths;
      for (int i = 0; i < parts.length && reached != 0; i++) {
        reached = parts[i].extend(kinds, start, reached);
      }
      return reached;
    };
  }

  static TokenPattern any(TokenPattern... choices) {
    return (kinds, start, lengths) -> {
      long reached = 0;
      for (TokenPattern choice : choices) {
        reached |= choice.extend(kinds, start, lengths);
      }
      return reached;
    };
  }

  static TokenPattern maybe(TokenPattern... parts) {
    return upTo(1, parts);
  }

  static TokenPattern upTo(int times, TokenPattern... parts) {
    TokenPattern once = all(parts);
    return (kinds, start, lengths) -> {
      long reached = lengths;
      long latest = lengths;
      for (int i = 0; i < times && latest != 0; i++) {
        latest = once.extend(kinds, start, latest);
        reached |= latest;
      }
      return reached;
    };
  }

  /** Takes no token, and asks that the one before is of one of the kinds. */
  static TokenPattern after(TokenKind... wanted) {
    return at(-1, wanted);
  }

  /** Takes no token, and asks that the next is of one of the kinds. */
  static TokenPattern before(TokenKind... wanted) {
    return at(0, wanted);
  }

  /** Takes no token, and asks that the one at an offset from the next is of one of the kinds. */
  static TokenPattern at(int offset, TokenKind... wanted) {
    long mask = TokenKind.bits(wanted);
    return (kinds, start, lengths) -> keep(kinds, start + offset, lengths, mask);
  }

  /** Turns round a pattern that takes no token. */
  static TokenPattern not(TokenPattern condition) {
    return (kinds, start, lengths) -> lengths & ~condition.extend(kinds, start, lengths);
  }

  /** Keeps each length n for which the token at {@code origin + n} has a bit of the mask. */
  static long keep(long[] kinds, int origin, long lengths, long mask) {
    long kept = 0;
    for (long rest = lengths; rest != 0; rest &= rest - 1) {
      int token = origin + Long.numberOfTrailingZeros(rest);
      if (token >= 0 && token < kinds.length && (kinds[token] & mask) != 0) {
        kept |= Long.lowestOneBit(rest);
      }
    }
    return kept;
  }
}
