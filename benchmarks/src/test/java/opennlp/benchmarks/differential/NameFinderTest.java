package opennlp.benchmarks.differential;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import opennlp.benchmarks.calls.NameCalls;
import opennlp.benchmarks.calls.NameSetup;
import opennlp.benchmarks.calls.TrainingCalls;
import opennlp.benchmarks.compare.Call;
import opennlp.benchmarks.compare.Comparison;
import opennlp.benchmarks.fixture.Descriptors;
import opennlp.benchmarks.fixture.Descriptors.Generator;
import opennlp.benchmarks.fixture.ToyCorpus;
import opennlp.benchmarks.fixture.ToyModels;
import opennlp.benchmarks.side.Side;
import opennlp.benchmarks.training.Component;
import opennlp.benchmarks.training.Labelled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class NameFinderTest {
  private static final String GIS = "Algorithm=MAXENT Iterations=10 Cutoff=1";
  private static final List<Labelled> TRAINING = ToyModels.samples(Component.NAMES);
  private static final List<Labelled> INPUT = Inputs.labelled();
  private static final List<Labelled> PLAIN_INPUT = Inputs.labelledForTheOldPeer();

  private static byte[] train(Side side, String descriptor) throws Exception {
    NameSetup setup = new NameSetup(descriptor, Descriptors.resources(descriptor), false, false);
    return TrainingCalls.names(GIS, setup).by(side, TRAINING);
  }

  private static List<Generator> commonAnd(List<Generator> more) {
    return Stream.concat(Descriptors.COMMON.stream(), more.stream()).toList();
  }

  private static void assertSameNames(String name, byte[] model, Side peer) throws Exception {
    Comparison.of("names, " + name + ", in " + peer.label(), NameCalls.find(model))
        .against(peer, NameCalls.find(model))
        .assertSameOn(peer == Side.PEER ? INPUT : PLAIN_INPUT);
  }

  @ParameterizedTest
  @CsvSource({"PEER, true", "PEER, false", "OURS, true", "OURS, false"})
  void allGeneratorsInOneModelActAsInThePeer(Side side, boolean cache) throws Exception {
    String xml = Descriptors.current(cache, commonAnd(List.of(Descriptors.DICTIONARY)));
    assertSameNames("cache=" + cache + " by " + side.label(), train(side, xml), Side.PEER);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aClassicDescriptorIsReadHereAndStoredSoThatThePeerReadsIt(boolean cache) throws Exception {
    String xml = Descriptors.classic(cache, commonAnd(List.of(Descriptors.DICTIONARY)));
    byte[] old = train(Side.OLD_PEER, xml);
    byte[] ours = train(Side.OURS, xml);

    assertSameNames("classic by 2.1.0, cache=" + cache, old, Side.OLD_PEER);
    assertSameNames("classic by us, cache=" + cache, ours, Side.PEER);
    Comparison.of("names, classic, each side's own", NameCalls.find(ours))
        .against(Side.OLD_PEER, NameCalls.find(old))
        .assertSameOn(PLAIN_INPUT);
    assertThatThrownBy(() -> NameCalls.find(old).on(Side.PEER))
        .hasMessageContaining("no longer supported");
  }

  @ParameterizedTest
  @CsvSource({"OLD_PEER, true", "OLD_PEER, false", "OURS, true", "OURS, false"})
  void clustersActAsInTheOldPeerWhileTheNewCannotLoadThem(Side side, boolean classic)
      throws Exception {
    List<Generator> clusters = Descriptors.CLUSTERS;
    byte[] model =
        train(
            side,
            classic ? Descriptors.classic(true, clusters) : Descriptors.current(true, clusters));

    assertSameNames("clusters by " + side.label(), model, Side.OLD_PEER);
    assertThatThrownBy(() -> NameCalls.find(model).on(Side.PEER))
        .hasStackTraceContaining("Stream closed");
  }

  @ParameterizedTest
  @CsvSource({"PEER, PEER, OLD_PEER", "OLD_PEER, OLD_PEER, PEER", "OURS, OLD_PEER, PEER"})
  void aDictionaryHasThePrefixThatItWasTrainedWith(Side trainer, Side agrees, Side differs)
      throws Exception {
    byte[] model =
        train(trainer, Descriptors.current(true, List.of(Descriptors.PREFIXED_DICTIONARY)));

    assertSameNames("prefix by " + trainer.label(), model, agrees);
    Call<Labelled> call = NameCalls.find(model);
    Suites.assertDiffers(Comparison.of("prefix", call).against(differs, call), PLAIN_INPUT);
  }

  @ParameterizedTest
  @EnumSource(names = {"OURS", "PEER"})
  void additionalContextActsAsInThePeer(Side side) throws Exception {
    byte[] model =
        TrainingCalls.names(GIS, new NameSetup(null, Map.of(), true, true)).by(side, TRAINING);
    Comparison.of("names, context, by " + side.label(), NameCalls.find(model, true))
        .assertSameOn(INPUT);
  }

  @ParameterizedTest
  @CsvSource({"OURS, 1", "OURS, 8", "PEER, 1", "PEER, 8"})
  void theBeamSizeOfTrainingActsAsInThePeer(Side side, int beam) throws Exception {
    byte[] model =
        TrainingCalls.names(GIS + " BeamSize=" + beam, NameSetup.BILOU).by(side, TRAINING);
    Suites.names("beam " + beam + " by " + side.label(), model, Side.PEER, INPUT);
  }

  // Guards the other tests: were the input to leave adaptive data idle, they would not cover it.
  @Test
  void earlierSentencesChangeTheAnswers() throws Exception {
    byte[] model = TrainingCalls.names(GIS, NameSetup.BIO).by(Side.PEER, TRAINING);
    Suites.assertDiffers(
        Comparison.of("names, with and without memory", NameCalls.find(model))
            .against(Side.PEER, NameCalls.findAfresh(model)),
        INPUT);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theDictionaryFinderFindsThePeersNames(boolean caseSensitive) throws Exception {
    List<String> entries =
        List.of("Ana", "Ana Diaz", "Diaz runs in", "the old", "u.s.", "İ", "ß", "οδος", "МИР", "ǆ");
    Comparison.of(
            "names, dictionary", NameCalls.lookUp(ToyCorpus.dictionary(entries, caseSensitive)))
        .assertSameOn(INPUT);
  }

  @Test
  void theRegexFinderFindsThePeersNames() throws Exception {
    Map<String, String> patterns =
        Map.of(
            "number",
            "\\d+",
            "capitals",
            "\\p{Lu}\\S*( \\p{Lu}\\S*)*",
            "edge",
            " the|a ",
            "pair",
            "\\S+ \\S+");
    Comparison.of("names, regex", NameCalls.match(patterns)).assertSameOn(INPUT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 2 3 4 5 6", "www.example.org/a%zz"})
  void readyPatternsAreOurOwnAtTheEdges(String text) {
    Suites.assertDiffers(
        Comparison.of("ready patterns", NameCalls.matchReady()), List.of(Inputs.unlabelled(text)));
  }

  @Test
  void readyPatternsFindThePeersNamesInOrdinaryText() throws Exception {
    String text =
        """
        Call (555) 123-4567 or 555-123-4567 or 123-4567 but not 1234567 .
        Write to ana.diaz@example.org or A+b@Mail.Example.co.uk , not to ana@example .
        See https://example.org/a/b.html?x=1&y=2#top and www.example.com , not example.org .
        Fetch ftp://files.example.net:2121/pub from HTTP://EXAMPLE.ORG today .
        The camp is at 18SUJ2337106519 , that is 18S UJ 23371 06519 .
        The tower is at 48°51'30"N 2°17'40"E exactly .
        """;
    Comparison.of("names, ready patterns", NameCalls.matchReady())
        .assertSameOn(text.lines().map(Inputs::unlabelled).toList());
  }
}
