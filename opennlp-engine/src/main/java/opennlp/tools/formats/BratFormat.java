package opennlp.tools.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import opennlp.engine.corpus.Streams;
import opennlp.tools.formats.brat.BratDocumentStream;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.sentdetect.NewlineSentenceDetector;
import opennlp.tools.sentdetect.SentenceDetector;
import opennlp.tools.sentdetect.SentenceDetectorME;
import opennlp.tools.sentdetect.SentenceModel;
import opennlp.tools.tokenize.SimpleTokenizer;
import opennlp.tools.tokenize.Tokenizer;
import opennlp.tools.tokenize.TokenizerME;
import opennlp.tools.tokenize.TokenizerModel;
import opennlp.tools.tokenize.WhitespaceTokenizer;
import opennlp.tools.util.ObjectStream;

/** The standoff files of brat, cut into sentences and tokens. */
final class BratFormat implements CorpusFormat {
  private static final CorpusOption CONFIG =
      CorpusOption.optional(
          "-annotationConfig", "FILE", "brat's annotation.conf. It must exist, and has no effect.");
  private static final CorpusOption RECURSIVE =
      CorpusOption.flag("-recursive", "Reads the subfolders too. Default: false.");
  private static final CorpusOption SENTENCES =
      CorpusOption.optional(
          "-sentenceDetectorModel", "FILE", "Finds the sentences. Default: each line is one.");
  private static final CorpusOption MODEL =
      CorpusOption.optional("-tokenizerModel", "FILE", "Finds the tokens.");
  private static final CorpusOption RULES =
      CorpusOption.optional(
          "-ruleBasedTokenizer",
          "simple|whitespace",
          "Finds the tokens without a model. Default: whitespace.");

  @Override
  public String name() {
    return "brat";
  }

  @Override
  public String dataOption() {
    return "-bratDataDir";
  }

  @Override
  public void register(Registry registry) {
    registry.add(NameSample.class, BratFormat::names, CONFIG, RECURSIVE, SENTENCES, MODEL, RULES);
  }

  private static ObjectStream<NameSample> names(CorpusSource source) throws IOException {
    source.file(CONFIG);
    Path model = source.file(SENTENCES);
    SentenceDetector sentences =
        model == null
            ? new NewlineSentenceDetector()
            : new SentenceDetectorME(new SentenceModel(model));
    String[] types = source.list(Formats.NAME_TYPES);
    BratNames names =
        new BratNames(
            sentences, tokenizer(source), types == null ? type -> true : List.of(types)::contains);
    return Streams.expand(
        new BratDocumentStream(source.path(), source.flag(RECURSIVE, false), source.encoding()),
        names::samples);
  }

  private static Tokenizer tokenizer(CorpusSource source) throws IOException {
    if (source.value(MODEL) != null && source.value(RULES) != null) {
      throw new IllegalArgumentException("Give -tokenizerModel or -ruleBasedTokenizer, not both.");
    }
    Path model = source.file(MODEL);
    if (model != null) {
      return new TokenizerME(new TokenizerModel(model));
    }
    return source.choice(RULES, "whitespace", "simple", "whitespace").equals("simple")
        ? SimpleTokenizer.INSTANCE
        : WhitespaceTokenizer.INSTANCE;
  }
}
