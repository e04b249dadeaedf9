package opennlp.tools.cmdline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pages of Annotate and of the evaluators, as a person uses them in Chromium. */
class PagesCheck {
  private static final Path PICTURES = Path.of("target/pages");
  private static final String MARKUP =
      "</script><script>document.title='ran'</script> <img src=dot.png> <!-- &amp;";
  private static final String BACKGROUND = "getComputedStyle(e).backgroundColor";

  private static Workspace user;
  private static Browser browser;
  private static String news;

  private Path page;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    user = new Workspace(folder);
    browser = new Browser(folder);
    news = Run.annotate("", "-layers", "all", "-format", "html", "../examples/news.txt").out();
  }

  @AfterAll
  static void stop() throws IOException {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void thePageHasAskedForNothingAndHasNoErrors() throws IOException {
    browser.settle();
    assertThat(browser.requests()).containsExactly(page.toUri().toString());
    assertThat(browser.complaints()).isEmpty();
  }

  private void open(String html) throws IOException {
    page = Files.writeString(Files.createTempFile(user.folder(), "page", ".html"), html);
    browser.open(page, 900, 720);
  }

  private static List<String> labels(String selector) throws IOException {
    return browser.each(selector, "getComputedStyle(e, '::before').content.slice(1, -1).trim()");
  }

  private static String card() throws IOException {
    return String.join("", browser.texts("#card"));
  }

  private static void pictures(String name) throws IOException {
    browser.screenshot(PICTURES.resolve(name + ".png"));
    assertThat(browser.each("body", BACKGROUND)).containsExactly("rgb(255, 255, 255)");
    browser.colours("dark");
    browser.screenshot(PICTURES.resolve(name + "-dark.png"));
    assertThat(browser.each("body", BACKGROUND)).containsExactly("rgb(22, 26, 34)");
  }

  @Test
  void everyLayerIsDrawn() throws IOException {
    open(news);

    assertThat(browser.each(".sentence", "e.dataset.number")).containsExactly("1", "2");
    assertThat(browser.each(".name.last", "getComputedStyle(e, '::after').content"))
        .containsExactly("\"date\"", "\"person\"", "\"organization\"", "\"location\"", "\"money\"");
    assertThat(browser.each(".name.last", BACKGROUND)).doesNotHaveDuplicates();
    assertThat(labels(".chunk.first")).startsWith("PP", "NP", "NP", "VP", "NP");
    assertThat(browser.texts(".chains button")).contains("1: Ana Ruiz × 2");
    assertThat(browser.each(".tree svg", "e.ariaLabel"))
        .hasSize(2)
        .first()
        .asString()
        .contains("(NP (NNP Ana) (NNP Ruiz)) (VP (VBD bought)");
    assertThat(browser.texts(".tree text")).contains("S", "VP", "VBD", "bought");
    assertThat(
            browser.each(
                ".tree svg", "e.getBBox().width > 200 && e.getBBox().width < e.clientWidth"))
        .containsOnly("true");
    browser.hover(".form", "Corp.");
    pictures("annotations");
  }

  @Test
  void eachSwitchTurnsItsLayerAndNoOther() throws IOException {
    open(news);
    List<String> layers = browser.texts("#switches label");
    assertThat(layers)
        .containsExactly("Sentences", "Names", "Chunks", "Tags", "Lemmas", "Coreference", "Trees");
    browser.click("label", "Tags");
    browser.click("label", "Lemmas");
    assertThat(labels(".tag")).containsSequence("PROPN", "PROPN", "VERB");
    assertThat(labels(".lemma")).containsSequence("Ana", "Ruiz", "buy");

    for (String layer : layers) {
      browser.click("label", layer);
      assertThat(shown()).as(layer).isEqualTo(layers.stream().map(l -> !l.equals(layer)).toList());
      browser.press(" ");
      assertThat(shown()).as(layer).containsOnly(true);
    }
  }

  /** Whether each layer can be seen, in the order of the switches. */
  private static List<Boolean> shown() throws IOException {
    return List.of(
        !browser.each(".sentence", "getComputedStyle(e, '::before').content").contains("none"),
        !browser.each(".name", BACKGROUND).contains("rgba(0, 0, 0, 0)"),
        !browser.texts(".chunk").isEmpty(),
        !browser.texts(".tag").isEmpty(),
        !browser.texts(".lemma").isEmpty(),
        !browser.texts(".bracket").isEmpty(),
        !browser.texts(".tree svg").isEmpty());
  }

  @Test
  void thePointerShowsTagsAndLemmaAndLightsUpTheChain() throws IOException {
    open(news);
    assertThat(card()).isEmpty();

    browser.hover(".form", "sold");
    assertThat(card()).isEqualTo("sold Lemma sell Tags VERB · VBD Chunk VP Offsets 42 to 46");
    browser.hover(".form", "She");
    assertThat(browser.texts(".lit")).containsExactly("Ana", "Ruiz", "She");
    browser.hover("h1", "");
    assertThat(card()).isEmpty();
    assertThat(browser.texts(".lit")).isEmpty();
  }

  @Test
  void theKeysReachEveryWordAndFollowAChain() throws IOException {
    open(news);
    for (int stop = browser.texts("input, button").size(); stop >= 0; stop--) {
      browser.press("Tab");
    }
    assertThat(card()).startsWith("On Lemma on Tags ADP · IN");
    browser.press("ArrowRight", "ArrowRight", "ArrowRight");
    assertThat(card()).startsWith("Ana Lemma Ana Tags PROPN · NNP");
    browser.press("Enter");
    assertThat(card()).startsWith("She ").contains("Chain 1: Ana Ruiz");
    browser.press("ArrowUp", "ArrowRight");
    assertThat(card()).startsWith("Friday ").contains("Name date");
    browser.press("End", "ArrowLeft");
    assertThat(browser.texts(":focus")).containsExactly("million");
    browser.press("Escape");
    assertThat(card()).isEmpty();
    browser.click(".chains button", "1:");
    assertThat(browser.texts(":focus")).containsExactly("Ana");
  }

  @Test
  void aLongDocumentIsDrawnAsItComesIntoView() throws IOException {
    open(Run.annotate("The owl saw a mouse. ".repeat(500) + "Bo left", "-format", "html").out());
    assertThat(browser.texts("label")).doesNotContain("Trees", "Coreference");
    assertThat(browser.value("document.querySelectorAll('.sentence').length").getAsInt())
        .isBetween(20, 200);

    browser.click(".form", "owl");
    browser.press("End");
    browser.settle();
    browser.settle();

    assertThat(card()).startsWith("left Lemma leave");
    assertThat(browser.each(":focus, #card", "e.getBoundingClientRect().bottom / innerHeight"))
        .map(Double::valueOf)
        .hasSize(2)
        .allMatch(bottom -> bottom > 0 && bottom < 1);
  }

  @Test
  void markupInTextAndIdsStaysText() throws IOException {
    String line = "{\"id\": \"" + MARKUP + "\", \"text\": \"" + MARKUP + " a\\u000bb\"}\n";
    user.write("a.jsonl", line + "{\"id\": \"two\", \"text\": \"Owls hunt.\"}\n");
    open(user.ok("Annotate -layers all -format html ./a.jsonl").out());

    assertThat(browser.texts("h2")).containsExactly(MARKUP, "two");
    assertThat(String.join("", browser.each(".word", "e.textContent")))
        .isEqualTo(MARKUP + " a bOwls hunt.");
    assertThat(browser.value("[document.title, document.images.length].join()").getAsString())
        .isEqualTo("Annotations,0");
  }

  @Test
  void thePolicyWouldStopMarkupThatGotIn() throws IOException {
    open(news + "<script>document.title='ran'</script><img src=dot.png>");

    assertThat(browser.value("document.title").getAsString()).endsWith("news.txt");
    assertThat(browser.complaints())
        .hasSize(2)
        .allMatch(entry -> entry.contains("Security Policy"));
    open(news);
  }

  @Test
  void aReportsHeatMapLeadsToTheErrors() throws IOException {
    user.train("DoccatTrainer -lang en", "bird owls\ncar vans\nfish cod");
    user.write(
        "test",
        "bird owls\n"
            + "bird vans\n".repeat(4)
            + "car owls\ncar cod\n".repeat(2)
            + "fish vans "
            + MARKUP);
    user.ok("DoccatEvaluator -model ./model -data ./test -reportOutputFile ./report.html");
    open(Files.readString(user.folder().resolve("report.html")));

    assertThat(browser.texts("#summary")).containsExactly("Accuracy 10.00% Errors 9 Documents 10");
    assertThat(browser.texts("#scores tr")).contains("bird 5 3 1 33.33% 20.00% 25.00%");
    assertThat(browser.texts("#heat tbody td"))
        .containsExactly("1", "4", "", "2", "", "2", "", "1", "");
    assertThat(browser.each("#heat .wrong", BACKGROUND + ".match(/[.\\d]+(?=\\))/)[0]"))
        .map(Double::valueOf)
        .isSortedAccordingTo((a, b) -> Double.compare(b, a))
        .satisfies(heat -> assertThat(heat.get(0)).isGreaterThan(heat.get(3)));
    pictures("report");
    assertThat(browser.texts("li")).hasSize(8);

    browser.click("#heat a", "1");

    assertThat(browser.texts(":target li")).containsExactly("vans " + MARKUP);
    assertThat(browser.value("document.scripts.length + document.images.length").getAsInt())
        .isZero();
  }

  @Test
  void nothingSticksOutOfAPhonesScreen() throws IOException {
    open(news);
    browser.resize(360, 700);
    browser.hover(".form", "million");
    browser.screenshot(PICTURES.resolve("annotations-narrow.png"));

    assertThat(browser.each("html", "e.scrollWidth")).containsExactly("360");
  }
}
