package opennlp.recipes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import opennlp.tools.formats.Conll02NameSampleStream;
import opennlp.tools.formats.Conll03NameSampleStream;
import opennlp.tools.namefind.NameFinderME;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.namefind.TokenNameFinderEvaluator;
import opennlp.tools.namefind.TokenNameFinderModel;
import opennlp.tools.sentdetect.SentenceDetector;
import opennlp.tools.sentdetect.SentenceDetectorME;
import opennlp.tools.sentdetect.SentenceModel;
import opennlp.tools.tokenize.Tokenizer;
import opennlp.tools.tokenize.TokenizerME;
import opennlp.tools.tokenize.TokenizerModel;
import opennlp.tools.util.InputStreamFactory;
import opennlp.tools.util.MarkableFileInputStreamFactory;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.ObjectStreamUtils;
import opennlp.tools.util.PlainTextByLineStream;
import opennlp.tools.util.Span;
import opennlp.tools.util.TrainingParameters;
import opennlp.tools.util.eval.FMeasure;
import org.junit.jupiter.api.Test;

/**
 * The lexicons and the shipped name model on test corpora. Only the profile {@code corpora} runs
 * it.
 */
class NamesCheck {
  private static final Pattern STORY = Pattern.compile("(?s)<TEXT>(.*?)</TEXT>");
  private static final Pattern MARKUP =
      Pattern.compile(
          "(?s)<ANNOTATION>.*?</ANNOTATION>|<b_enamex type=\"(\\w+)\"[^>]*>|<[be]_\\w+[^>]*>");

  private final Corpora corpora = Shipped.corpora();

  @Test
  void theLexiconsLiftAModelOfConll2003() throws IOException {
    TrainingParameters parameters = new TrainingParameters();
    parameters.put(TrainingParameters.ALGORITHM_PARAM, "CRF");
    parameters.put(TrainingParameters.ITERATIONS_PARAM, 12);
    TokenNameFinderModel model =
        NameFinderME.train("en", null, conll("train"), parameters, Lexicons.nameFactory());
    assertThat(score("CoNLL-2003 testb with lexicons", model, conll("testb")))
        .isGreaterThanOrEqualTo(88.0);
  }

  @Test
  void holdsUpOnNewsAndEncyclopediaText() throws IOException {
    ObjectStream<NameSample> gum =
        ObjectStreamUtils.createObjectStream(new NameCorpora(corpora).gum("test"));
    assertThat(score("Names, GUM test", new TokenNameFinderModel(corpora.model("names")), gum))
        .isGreaterThanOrEqualTo(70.0);
  }

  /** From raw text: a name is right if its type and its characters are. */
  @Test
  void holdsUpOnACorpusThatItWasNeitherTrainedNorTunedOn() throws IOException {
    String sgml =
        String.join(
            "\n", Corpora.readAll(new PlainTextByLineStream(file("ieer/ieer.sgml.gz"), UTF_8)));
    SentenceDetector detector =
        new SentenceDetectorME(new SentenceModel(corpora.model("sentences")));
    Tokenizer tokenizer = new TokenizerME(new TokenizerModel(corpora.model("tokens")));
    NameFinderME finder = new NameFinderME(new TokenNameFinderModel(corpora.model("names")));
    FMeasure measure = new FMeasure();
    for (Matcher story = STORY.matcher(sgml); story.find(); ) {
      finder.clearAdaptiveData();
      List<Span> gold = new ArrayList<>();
      // A tab starts a paragraph.
      String text = withoutMarkup(story.group(1).replace("\n\t", "\n\n"), gold);
      measure.updateScores(gold.toArray(), find(detector, tokenizer, finder, text).toArray());
    }
    assertThat(report("Names, IE-ER", measure)).isGreaterThanOrEqualTo(70.0);
  }

  private static String withoutMarkup(String marked, List<Span> names) {
    StringBuilder text = new StringBuilder();
    Deque<Span> open = new ArrayDeque<>();
    Matcher tag = MARKUP.matcher(marked);
    while (tag.find()) {
      tag.appendReplacement(text, "");
      if (tag.group(1) != null) {
        open.push(new Span(text.length(), text.length(), tag.group(1).toLowerCase(Locale.ROOT)));
      } else if (tag.group().equals("<e_enamex>")) {
        Span start = open.pop();
        names.add(new Span(start.getStart(), text.length(), start.getType()));
      }
    }
    return tag.appendTail(text).toString();
  }

  private static List<Span> find(
      SentenceDetector detector, Tokenizer tokenizer, NameFinderME finder, String text) {
    List<Span> names = new ArrayList<>();
    for (Span sentence : detector.sentPosDetect(text)) {
      String own = sentence.getCoveredText(text).toString();
      Span[] tokens = tokenizer.tokenizePos(own);
      for (Span name : finder.find(Span.spansToStrings(tokens, own))) {
        names.add(
            new Span(
                sentence.getStart() + tokens[name.getStart()].getStart(),
                sentence.getStart() + tokens[name.getEnd() - 1].getEnd(),
                name.getType()));
      }
    }
    return names;
  }

  private ObjectStream<NameSample> conll(String split) throws IOException {
    int types =
        Conll02NameSampleStream.GENERATE_PERSON_ENTITIES
            | Conll02NameSampleStream.GENERATE_ORGANIZATION_ENTITIES
            | Conll02NameSampleStream.GENERATE_LOCATION_ENTITIES
            | Conll02NameSampleStream.GENERATE_MISC_ENTITIES;
    return new Conll03NameSampleStream(
        Conll03NameSampleStream.LANGUAGE.EN, file("conll2003/eng." + split + ".gz"), types);
  }

  /** A file that is for measuring only, and so closed to recipes. */
  private InputStreamFactory file(String path) throws IOException {
    return new MarkableFileInputStreamFactory(corpora.folder().resolve(path).toFile());
  }

  private static double score(
      String name, TokenNameFinderModel model, ObjectStream<NameSample> samples)
      throws IOException {
    TokenNameFinderEvaluator evaluator = new TokenNameFinderEvaluator(new NameFinderME(model));
    evaluator.evaluate(samples);
    return report(name, evaluator.getFMeasure());
  }

  private static double report(String name, FMeasure measure) {
    System.out.printf(
        Locale.ROOT,
        "%s: precision %.2f, recall %.2f, F1 %.2f%n",
        name,
        100 * measure.getPrecisionScore(),
        100 * measure.getRecallScore(),
        100 * measure.getFMeasure());
    return 100 * measure.getFMeasure();
  }
}
