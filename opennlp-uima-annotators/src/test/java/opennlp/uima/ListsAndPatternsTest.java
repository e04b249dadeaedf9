package opennlp.uima;

import static opennlp.uima.Fixtures.labels;
import static opennlp.uima.Fixtures.texts;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import opennlp.uima.internal.Names;
import opennlp.uima.namefind.DictionaryNameFinder;
import opennlp.uima.namefind.RegexNameFinder;
import org.apache.uima.cas.CAS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The name finders that need no model. */
class ListsAndPatternsTest {
  private static CAS run(String text, Annotator finder, Object... settings) throws Exception {
    CAS cas = Pipelines.text(text);
    Pipelines.engine(Annotator.SENTENCES).process(cas);
    Pipelines.engine(Annotator.SIMPLE_TOKENS).process(cas);
    Pipelines.start(Pipelines.describe(finder, settings)).process(cas);
    return cas;
  }

  @Test
  void theLongestEntryWinsAndItsLabelChoosesTheType() throws Exception {
    CAS cas =
        run(
            "Ana Ruiz met Ana\n\nRuiz left.",
            Annotator.LISTED_NAMES,
            DictionaryNameFinder.PARAM_LABEL,
            "person",
            Names.PROBABILITY_FEATURE,
            "prob");

    assertThat(texts(cas, Names.PERSON)).containsExactly("Ana Ruiz", "Ana");
    assertThat(labels(cas, Names.PERSON + ":prob")).containsOnly("1.0");
  }

  @Test
  void aDictionaryMayBeAPathWithSpaces(@TempDir Path folder) throws Exception {
    Path file =
        Files.copy(Path.of("src/test/resources/lists/names.xml"), folder.resolve("my names.xml"));

    assertThat(
            texts(
                run("To Oslo", Annotator.LISTED_NAMES, Names.DICTIONARY, file.toString()),
                Names.NAME))
        .containsExactly("Oslo");
  }

  @Test
  void aMissingDictionaryIsExplained() {
    assertThatThrownBy(() -> createEngine(DictionaryNameFinder.class))
        .cause()
        .hasMessageContainingAll("has no dictionary", Names.DICTIONARY);
    assertThatThrownBy(() -> run("", Annotator.LISTED_NAMES, Names.DICTIONARY, "lost.xml"))
        .cause()
        .hasMessageContainingAll(Names.DICTIONARY + " is \"lost.xml\"", "no such file");
    assertThatThrownBy(() -> run("", Annotator.LISTED_NAMES, Names.DICTIONARY, "lists/places.tsv"))
        .cause()
        .hasMessageContaining(Names.DICTIONARY + " is \"lists/places.tsv\"");
  }

  @Test
  void readyPatternsSeeTheTextAsItIsWritten() throws Exception {
    CAS cas = run("Ask ana@example.org or see https://example.org/a today", Annotator.PATTERNS);

    assertThat(texts(cas, Names.NAME)).containsExactly("ana@example.org", "https://example.org/a");
    assertThat(labels(cas, Names.NAME + ":nameType")).containsExactly("EMAIL", "URL");
  }

  @Test
  void aMatchMustStartAndEndWithAToken() throws Exception {
    CAS cas =
        run(
            "A cat, a category, a bobcat and x=1",
            Annotator.PATTERNS,
            RegexNameFinder.PARAM_PATTERNS,
            new String[] {"thing=cat", "thing=x=\\d", "nothing=z*"});

    assertThat(texts(cas, Names.NAME)).containsExactly("cat", "x=1");
  }

  @ParameterizedTest
  @CsvSource({"code=[a-, no regular expression", "MAIL, EMAIL", "=x, label=expression"})
  void aWrongPatternIsExplained(String pattern, String hint) {
    assertThatThrownBy(
            () ->
                run("", Annotator.PATTERNS, RegexNameFinder.PARAM_PATTERNS, new String[] {pattern}))
        .cause()
        .hasMessageContainingAll(RegexNameFinder.PARAM_PATTERNS + " is \"" + pattern, hint);
  }
}
