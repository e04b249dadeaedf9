package opennlp.tools.coref;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import opennlp.tools.util.CollectionObjectStream;
import opennlp.tools.util.InsufficientTrainingDataException;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.ObjectStreamUtils;
import opennlp.tools.util.Span;
import opennlp.tools.util.TrainingParameters;
import opennlp.tools.util.eval.ChainScores;
import org.junit.jupiter.api.Test;

class CorefTest {
  private static final CorefModel MODEL = Stories.train();
  private static final CorefME RESOLVER = new CorefME(MODEL);
  private static final CorefSample UNSEEN = Stories.meeting("Victor", "Nina", "vase", "rug", true);

  private static byte[] bytes(CorefModel model) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    model.serialize(out);
    return out.toByteArray();
  }

  @Test
  void pronounsNamesAndNounsAreLinkedInAStoryWithNewWords() {
    assertThat(new CorefSample(UNSEEN.sentences(), RESOLVER.resolve(UNSEEN.sentences())))
        .hasToString(
            """
        1:1 Victor | 4:1 He | 5:6 Victor
        1:3 Nina | 2:1 She | 5:1 Her
        2:3 a vase of gold | 4:3 the vase
        5:1 Her friends | 5:4 they
        """);
  }

  @Test
  void eachSpeakerHasAnIOfTheirOwn() {
    CorefSample talk = Stories.talk("xyyxzxz");

    assertThat(RESOLVER.resolve(talk.sentences())).hasSize(3).isEqualTo(talk.chains());
  }

  @Test
  void aNameIsFoundAgainFarBeyondTheWindow() {
    CorefSample story =
        Stories.read(
            "[1 Victor_NNP ] met_VBD Nina_NNP ._.\n"
                + IntStream.range(0, 200)
                    .mapToObj(i -> "A_DT thing" + i + "_NN fell_VBD ._.\n")
                    .collect(Collectors.joining())
                + "Friends_NNS knew_VBD [1 Victor_NNP ] ._.");

    assertThat(RESOLVER.resolve(story.sentences())).contains(story.chains().get(0));
  }

  @Test
  void trainingTwiceGivesTheSameFile() throws IOException {
    assertThat(bytes(Stories.train())).isEqualTo(bytes(MODEL));
  }

  @Test
  void aSavedModelAnswersTheSame() throws IOException {
    CorefModel loaded = new CorefModel(new ByteArrayInputStream(bytes(MODEL)));

    assertThat(loaded.getLanguage()).isEqualTo("en");
    assertThat(new CorefME(loaded).resolve(UNSEEN.sentences())).isEqualTo(UNSEEN.chains());
  }

  @Test
  void aModelOfFormat1StillResolves() throws IOException {
    CorefModel stored = new CorefModel(CorefTest.class.getResource("/formats/coref-format-1.bin"));

    assertThat(stored.getManifestProperty("Suite-Format")).isEqualTo("1");
    assertThat(new CorefME(stored).resolve(UNSEEN.sentences())).isEqualTo(UNSEEN.chains());
    assertThat(new CorefME(stored).resolve(Stories.talk("xyxy").sentences())).hasSize(2);
  }

  @Test
  void anotherComponentsModelIsRefused() {
    assertThatThrownBy(
            () -> new CorefModel(CorefTest.class.getResource("/formats/names-format-1.bin")))
        .isInstanceOf(InvalidFormatException.class)
        .hasMessageContaining("Coreference model");
  }

  @Test
  void dataWithoutChainsIsRefused() {
    ObjectStream<CorefSample> samples = ObjectStreamUtils.createObjectStream(Stories.talk("abc"));

    assertThatThrownBy(() -> CorefME.train("en", samples, new TrainingParameters()))
        .isInstanceOf(InsufficientTrainingDataException.class)
        .hasMessageContaining("no chain");
  }

  @Test
  void theEvaluatorScoresWhatTheResolverReturns() {
    CorefEvaluator evaluator = new CorefEvaluator(document -> UNSEEN.chains().subList(0, 1));
    evaluator.evaluateSample(UNSEEN);

    // One whole chain of four: 2 of 6 links, and 3 of 10 mentions.
    assertThat(evaluator.getChainScores().getMuc()).isEqualTo(new ChainScores.Score(1, 2.0 / 6));
    assertThat(evaluator.getChainScores().getBCubed()).isEqualTo(new ChainScores.Score(1, 0.3));
    assertThat(evaluator.getChainScores().getCeafE()).isEqualTo(new ChainScores.Score(1, 0.25));
  }

  @Test
  void crossValidationScoresEachDocumentOnce() throws IOException {
    CorefCrossValidator validator = new CorefCrossValidator("en", new TrainingParameters());
    validator.evaluate(new CollectionObjectStream<>(Stories.corpus()), 3);

    assertThat(validator.getScores().getSampleSizes().getCount()).isEqualTo(120);
    assertThat(validator.getChainScores().getMeanF1()).isGreaterThan(0.95);
  }

  @Test
  void badInputIsRefusedWhereItIsGiven() {
    CorefSentence sentence = UNSEEN.sentences().get(0);
    Mention first = new Mention(0, 0, 1);

    assertThatThrownBy(() -> sentence.withTags("NN")).hasMessageContaining("4 tokens but 1 tags");
    assertThatThrownBy(() -> sentence.withTree(new Span(0, 2), new Span(1, 3)))
        .hasMessageContaining("cross");
    assertThatThrownBy(() -> sentence.withChunks(new Span(1, 1))).hasMessageContaining("no token");
    assertThatThrownBy(() -> sentence.withNames(new Span(3, 5))).hasMessageContaining("ends after");
    assertThatThrownBy(() -> new Mention(0, 2, 2)).hasMessageContaining("needs a token");
    assertThatThrownBy(() -> new CorefSample(List.of(), List.of(List.of(first))))
        .hasMessageContaining("outside");
    assertThatThrownBy(() -> new CorefSample(List.of(sentence), List.of(List.of(first, first))))
        .hasMessageContaining("twice");
  }

  @Test
  void randomDocumentsTrainAndGiveMentionsThatNeverCross() throws IOException {
    Random random = new Random(11);
    List<CorefSample> samples =
        Stream.generate(() -> RandomDocuments.next(random)).limit(150).toList();
    CorefME resolver =
        new CorefME(
            CorefME.train("en", new CollectionObjectStream<>(samples), new TrainingParameters()));
    List<List<List<Mention>>> results =
        samples.stream().map(sample -> resolver.resolve(sample.sentences())).toList();

    assertThat(results.stream().mapToInt(List::size).sum()).isGreaterThan(100);
    assertThat(
            samples.parallelStream().map(sample -> resolver.resolve(sample.sentences())).toList())
        .isEqualTo(results);
    for (List<List<Mention>> chains : results) {
      List<Mention> mentions = chains.stream().flatMap(List::stream).toList();
      for (Mention one : mentions) {
        assertThat(mentions)
            .noneMatch(
                other ->
                    one.sentence() == other.sentence()
                        && one.start() < other.start()
                        && other.start() < one.end()
                        && one.end() < other.end());
      }
    }
  }

  @Test
  void theCandidatesOfAMarkableDoNotGrowWithTheDocument() {
    assertThat(mostCandidates(1000)).isPositive().isEqualTo(mostCandidates(50));
  }

  private static int mostCandidates(int copies) {
    int[] most = {0};
    Linking.walk(
        new Discourse(
            Collections.nCopies(copies, UNSEEN.sentences()).stream()
                .flatMap(List::stream)
                .toList()),
        (anaphor, candidates) -> {
          most[0] = Math.max(most[0], candidates.size());
          return candidates.get(0);
        });
    return most[0];
  }

  @Test
  void aHugeSentenceWithADeepTreeIsResolved() {
    int size = 20_000;
    CorefSentence sentence =
        Stories.read("he_PRP saw_VBD ".repeat(size / 2).strip()).sentences().get(0);
    Span[] tree =
        IntStream.range(0, size)
            .mapToObj(i -> new Span(i, size, i % 2 == 0 ? "S" : "VP"))
            .toArray(Span[]::new);

    assertThat(new Discourse(List.of(sentence.withTree(tree))).markables).hasSize(size);
    assertThat(RESOLVER.resolve(List.of(sentence.withTree(tree))))
        .allMatch(chain -> chain.size() > 1);
  }

  @Test
  void anEmptyDocumentOrSentenceHasNoChains() {
    assertThat(RESOLVER.resolve(List.of())).isEmpty();
    assertThat(RESOLVER.resolve(List.of(new CorefSentence(new String[0], new String[0]))))
        .isEmpty();
  }
}
