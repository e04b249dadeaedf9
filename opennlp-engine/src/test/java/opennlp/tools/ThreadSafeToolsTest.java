package opennlp.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import opennlp.testing.Official;
import opennlp.testing.Params;
import opennlp.testing.Texts;
import opennlp.tools.chunker.ChunkSample;
import opennlp.tools.chunker.ChunkerFactory;
import opennlp.tools.chunker.ChunkerME;
import opennlp.tools.chunker.ChunkerModel;
import opennlp.tools.chunker.ThreadSafeChunkerME;
import opennlp.tools.langdetect.ThreadSafeLanguageDetectorME;
import opennlp.tools.lemmatizer.LemmatizerME;
import opennlp.tools.lemmatizer.ThreadSafeLemmatizerME;
import opennlp.tools.ml.Probabilistic;
import opennlp.tools.namefind.NameFinderME;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.namefind.ThreadSafeNameFinderME;
import opennlp.tools.namefind.TokenNameFinderFactory;
import opennlp.tools.namefind.TokenNameFinderModel;
import opennlp.tools.postag.POSTaggerME;
import opennlp.tools.postag.ThreadSafePOSTaggerME;
import opennlp.tools.sentdetect.SentenceDetector;
import opennlp.tools.sentdetect.SentenceDetectorME;
import opennlp.tools.sentdetect.ThreadSafeSentenceDetectorME;
import opennlp.tools.tokenize.ThreadSafeTokenizerME;
import opennlp.tools.tokenize.Tokenizer;
import opennlp.tools.tokenize.TokenizerME;
import opennlp.tools.util.Span;
import org.junit.jupiter.api.Test;

/** The tools of 2.5 that keep their state for each thread. */
class ThreadSafeToolsTest {
  private static final String MINE = "Ana left Oslo . She sailed .";
  private static final String THEIRS = "Ana sailed";

  private static void onAnotherThread(Runnable work) {
    CompletableFuture.runAsync(work, task -> new Thread(task).start()).join();
  }

  /** The shared tool must act as a plain one that no other thread has used. */
  private static <T> void assertUndisturbed(T shared, T plain, BiFunction<T, String, Object[]> call)
      throws Exception {
    for (int round = 0; round < 2; round++) {
      assertThat(call.apply(shared, MINE)).isEqualTo(call.apply(plain, MINE));
      onAnotherThread(() -> call.apply(shared, THEIRS));
      assertThat(((Probabilistic) shared).probs())
          .isNotEmpty()
          .isEqualTo(((Probabilistic) plain).probs());
    }
    ((AutoCloseable) shared).close();
    assertThat(((Probabilistic) shared).probs()).isEmpty();
  }

  private static String[] nouns(String text) {
    return Texts.words(text.replaceAll("\\S+", "NOUN"));
  }

  @Test
  void probabilitiesAreThoseOfTheCallersLatestCall() throws Exception {
    ThreadSafeToolsTest.<SentenceDetector>assertUndisturbed(
        new ThreadSafeSentenceDetectorME("en"),
        new SentenceDetectorME(Official.SENTENCES),
        SentenceDetector::sentDetect);
    ThreadSafeToolsTest.<Tokenizer>assertUndisturbed(
        new ThreadSafeTokenizerME(Official.TOKENS),
        new TokenizerME(Official.TOKENS),
        Tokenizer::tokenize);
    assertUndisturbed(
        new ThreadSafePOSTaggerME(Official.TAGS),
        new POSTaggerME(Official.TAGS),
        (tagger, text) -> tagger.tag(Texts.words(text)));
    assertUndisturbed(
        new ThreadSafeLemmatizerME(Official.LEMMAS),
        new LemmatizerME(Official.LEMMAS),
        (lemmatizer, text) -> lemmatizer.lemmatize(Texts.words(text), nouns(text)));

    var sample = new ChunkSample(Texts.words(THEIRS), nouns(THEIRS), Texts.words("B-NP B-VP"));
    ChunkerModel chunks =
        ChunkerME.train(
            "en",
            Params.once(Collections.nCopies(3, sample)),
            Params.of("Cutoff=1 Iterations=5"),
            new ChunkerFactory());
    assertUndisturbed(
        new ThreadSafeChunkerME(chunks),
        new ChunkerME(chunks),
        (chunker, text) -> chunker.chunk(Texts.words(text), nouns(text)));
  }

  @Test
  void eachThreadFindsNamesInADocumentOfItsOwn() throws Exception {
    TokenNameFinderModel model = names();
    var shared = new ThreadSafeNameFinderME(model);
    var plain = new NameFinderME(model);
    assertUndisturbed(shared, plain, (finder, text) -> finder.find(Texts.words(text)));

    shared.find(Texts.words(MINE));
    double[] fresh = shared.probs();
    onAnotherThread(shared::clearAdaptiveData);
    shared.find(Texts.words(MINE));
    assertThat(shared.probs()).isNotEqualTo(fresh);

    shared.clearAdaptiveData();
    shared.find(Texts.words(MINE));
    assertThat(shared.probs()).isEqualTo(fresh);
  }

  private static TokenNameFinderModel names() throws IOException {
    var sample = new NameSample(Texts.words(MINE), new Span[] {new Span(0, 1, "person")}, false);
    return NameFinderME.train(
        "en",
        null,
        Params.once(List.of(sample, sample, sample)),
        Params.of("Algorithm=MAXENT Cutoff=1 Iterations=5"),
        new TokenNameFinderFactory());
  }

  @Test
  void theLanguageDetectorCanBeClosed() {
    try (var detector = new ThreadSafeLanguageDetectorME(Official.LANGUAGES)) {
      assertThat(detector.predictLanguage("Der Leuchtturm steht seit Jahren leer.").getLang())
          .isEqualTo("deu");
    }
  }
}
