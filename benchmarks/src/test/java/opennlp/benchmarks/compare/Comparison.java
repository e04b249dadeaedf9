package opennlp.benchmarks.compare;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import opennlp.benchmarks.side.Side;
import opennlp.benchmarks.training.Labelled;
import org.jspecify.annotations.Nullable;

/**
 * Runs a call on both sides, prints the counts, and fails on any answer that differs without
 * excuse.
 *
 * @param <I> the input
 */
public final class Comparison<I> {
  private static final int SHOWN = 3;

  private final String name;
  private final Call<I> ourCall;
  private Call<I> peerCall;
  private Side peer = Side.PEER;
  private @Nullable PeerCall<Claim<I>> rescoring;
  private @Nullable PeerCall<I> tiedCuts;
  private BiFunction<I, Result, Result> correction = (input, result) -> result;

  private Comparison(String name, Call<I> call) {
    this.name = name;
    this.ourCall = call;
    this.peerCall = call;
  }

  /** Starts a comparison with 2.5.12. */
  public static <I> Comparison<I> of(String name, Call<I> call) {
    return new Comparison<>(name, call);
  }

  /** Gives the peer another call or makes it another release. */
  public Comparison<I> against(Side release, Call<I> call) {
    peer = release;
    peerCall = call;
    return this;
  }

  /** Lets labels differ at a tie, if by this call the peer confirms our probabilities for ours. */
  public Comparison<I> tiesShownBy(Call<Claim<I>> call) {
    rescoring = new PeerCall<>(call);
    return this;
  }

  /** Also counts as a tie an input for which this call of the peer finds its beam cut at one. */
  public Comparison<I> beamTiesShownBy(Call<I> call) {
    tiedCuts = new PeerCall<>(call);
    return this;
  }

  /** Accepts, where answers differ, the peer's with a known defect taken out. */
  public Comparison<I> correcting(BiFunction<I, Result, Result> defect) {
    correction = defect;
    return this;
  }

  /** Compares the answers to these inputs. */
  public void assertSameOn(List<I> inputs) throws Exception {
    Call.Opened<I> ourTool = ourCall.open();
    Call.Opened<I> peerTool = peerCall.on(peer);
    Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
    List<String> differences = new ArrayList<>();
    long labels = 0;
    double largestGap = 0;
    for (I input : inputs) {
      List<Result> ours = answer(ourTool, input, Side.OURS);
      List<Result> theirs = answer(peerTool, input, peer);
      Verdict verdict = judge(input, ours, theirs);
      counts.merge(verdict, 1, Integer::sum);
      labels += theirs.stream().mapToInt(result -> result.labels().size()).sum();
      for (int rank = 0; verdict == Verdict.SAME && rank < ours.size(); rank++) {
        largestGap = Math.max(largestGap, ours.get(rank).largestGap(theirs.get(rank)));
      }
      if (verdict == Verdict.DIFFERENT) {
        differences.add("\ninput: " + escape(input) + "\nours:  " + ours + "\npeer:  " + theirs);
      }
    }
    String summary =
        String.format(
            Locale.ROOT,
            "%s: %,d inputs, %,d labels, %s, largest gap in a probability %.1e",
            name,
            inputs.size(),
            labels,
            counts.toString().toLowerCase(Locale.ROOT),
            largestGap);
    System.out.println(summary);
    if (labels == 0) {
      throw new AssertionError(name + ": nothing was compared");
    }
    if (!differences.isEmpty()) {
      differences.sort((a, b) -> a.length() - b.length());
      throw new AssertionError(
          summary + String.join("\n", differences.stream().limit(SHOWN).toList()));
    }
  }

  private Verdict judge(I input, List<Result> ours, List<Result> theirs) throws Exception {
    if (Verdict.same(ours, theirs)) {
      return Verdict.SAME;
    }
    if (Verdict.same(ours, theirs.stream().map(r -> correction.apply(input, r)).toList())) {
      return Verdict.DELIBERATE;
    }
    if (rescoring == null || ours.isEmpty()) {
      return Verdict.DIFFERENT;
    }
    List<Result> rescored = rescoring.apply(new Claim<>(input, ours));
    // A beam that is cut at a tie may also end with more or fewer hypotheses than the peer's.
    boolean tie =
        (Verdict.confirmed(ours, theirs, rescored) && Verdict.partAtTies(ours, theirs))
            || (tiedCuts != null
                && Verdict.confirmed(ours, ours, rescored)
                && !tiedCuts.apply(input).get(0).labels().isEmpty());
    return tie ? Verdict.TIE : Verdict.DIFFERENT;
  }

  private List<Result> answer(Call.Opened<I> tool, I input, Side side) {
    try {
      return tool.apply(input);
    } catch (Exception e) {
      throw new AssertionError(name + " failed on " + side.label() + ": " + escape(input), e);
    }
  }

  private static String escape(Object input) {
    String shown =
        input instanceof Labelled sample ? String.join(" ", sample.words()) : input.toString();
    StringBuilder text = new StringBuilder();
    for (char c : shown.toCharArray()) {
      text.append(c >= ' ' && c <= '~' ? c : String.format(Locale.ROOT, "\\u%04X", (int) c));
    }
    return text.toString();
  }

  /** A call on the peer that loads its model only when it is needed. */
  private final class PeerCall<T> {
    private final Call<T> call;
    private Call.@Nullable Opened<T> opened;

    PeerCall(Call<T> call) {
      this.call = call;
    }

    List<Result> apply(T input) throws Exception {
      if (opened == null) {
        opened = call.on(peer);
      }
      return opened.apply(input);
    }
  }
}
