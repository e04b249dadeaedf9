package opennlp.benchmarks.calls;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import opennlp.benchmarks.compare.Trainer;
import opennlp.benchmarks.corpus.Sentence;
import opennlp.benchmarks.training.Labelled;
import opennlp.tools.chunker.ChunkSample;
import opennlp.tools.chunker.ChunkerFactory;
import opennlp.tools.chunker.ChunkerME;
import opennlp.tools.doccat.BagOfWordsFeatureGenerator;
import opennlp.tools.doccat.DoccatFactory;
import opennlp.tools.doccat.DocumentCategorizerME;
import opennlp.tools.doccat.DocumentSample;
import opennlp.tools.doccat.FeatureGenerator;
import opennlp.tools.doccat.NGramFeatureGenerator;
import opennlp.tools.langdetect.Language;
import opennlp.tools.langdetect.LanguageDetectorFactory;
import opennlp.tools.langdetect.LanguageDetectorME;
import opennlp.tools.langdetect.LanguageSample;
import opennlp.tools.lemmatizer.LemmaSample;
import opennlp.tools.lemmatizer.LemmatizerFactory;
import opennlp.tools.lemmatizer.LemmatizerME;
import opennlp.tools.namefind.BilouCodec;
import opennlp.tools.namefind.BioCodec;
import opennlp.tools.namefind.NameFinderME;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.namefind.TokenNameFinderFactory;
import opennlp.tools.postag.POSSample;
import opennlp.tools.postag.POSTaggerFactory;
import opennlp.tools.postag.POSTaggerME;
import opennlp.tools.sentdetect.SentenceDetectorFactory;
import opennlp.tools.sentdetect.SentenceDetectorME;
import opennlp.tools.sentdetect.SentenceSample;
import opennlp.tools.tokenize.TokenSample;
import opennlp.tools.tokenize.TokenizerFactory;
import opennlp.tools.tokenize.TokenizerME;
import opennlp.tools.util.CollectionObjectStream;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.Span;
import opennlp.tools.util.TrainingParameters;
import opennlp.tools.util.model.BaseModel;

/** Training by the API. Parameters are the {@code Key=value} pairs of a file, between spaces. */
public final class TrainingCalls {
  private static final String LANGUAGE = "eng";
  private static final int SENTENCES_PER_DOCUMENT = 10;

  private TrainingCalls() {}

  /** A sentence detector, on the texts of the sentences. */
  public static Trainer<Sentence> sentences(String language, String parameters) {
    return data -> {
      List<SentenceSample> documents = new ArrayList<>();
      for (int i = 0; i < data.size(); i += SENTENCES_PER_DOCUMENT) {
        List<String> texts =
            data.stream().skip(i).limit(SENTENCES_PER_DOCUMENT).map(Sentence::text).toList();
        String text = String.join(" ", texts);
        documents.add(new SentenceSample(text, locate(texts, text)));
      }
      return bytes(
          SentenceDetectorME.train(
              language,
              new CollectionObjectStream<>(documents),
              new SentenceDetectorFactory(language, true, null, null),
              parse(parameters)));
    };
  }

  /** A tokenizer, on the words that stand in their sentence's text. */
  public static Trainer<Sentence> tokens(String parameters) {
    return data ->
        bytes(
            TokenizerME.train(
                stream(data, s -> new TokenSample(s.text(), locate(List.of(s.words()), s.text()))),
                new TokenizerFactory(LANGUAGE, null, true, null),
                parse(parameters)));
  }

  /** A POS tagger. */
  public static Trainer<Sentence> pos(String parameters) {
    return data ->
        bytes(
            POSTaggerME.train(
                LANGUAGE,
                stream(data, s -> new POSSample(s.words(), s.tags())),
                parse(parameters),
                new POSTaggerFactory()));
  }

  /** A lemmatizer. */
  public static Trainer<Sentence> lemmas(String parameters) {
    return data ->
        bytes(
            LemmatizerME.train(
                LANGUAGE,
                stream(data, s -> new LemmaSample(s.words(), s.tags(), s.lemmas())),
                parse(parameters),
                new LemmatizerFactory()));
  }

  /** A language detector, on lines of a code, a tab and a text. */
  public static Trainer<String> languages(String parameters) {
    return lines ->
        bytes(
            LanguageDetectorME.train(
                stream(
                    lines.stream().map(line -> line.split("\t", 2)).toList(),
                    fields -> new LanguageSample(new Language(fields[0]), fields[1])),
                parse(parameters),
                new LanguageDetectorFactory()));
  }

  /** A chunker. */
  public static Trainer<Labelled> chunks(String parameters) {
    return data ->
        bytes(
            ChunkerME.train(
                LANGUAGE,
                stream(data, s -> new ChunkSample(s.words(), s.tags(), s.labels())),
                parse(parameters),
                new ChunkerFactory()));
  }

  /** A name finder. */
  public static Trainer<Labelled> names(String parameters, NameSetup setup) {
    return data ->
        bytes(
            NameFinderME.train(
                LANGUAGE,
                null,
                stream(
                    data,
                    s ->
                        new NameSample(
                            s.words().clone(),
                            ChunkSample.phrasesAsSpanList(s.words(), s.tags(), s.labels()),
                            setup.tagsAsContext() ? NameCalls.context(s) : null,
                            s.startsDocument())),
                parse(parameters),
                new TokenNameFinderFactory(
                    setup.descriptor() == null ? null : setup.descriptor().getBytes(UTF_8),
                    FeatureCalls.load(setup.resources()),
                    setup.bilou() ? new BilouCodec() : new BioCodec())));
  }

  /** A categorizer with a bag of words and, unless the length is 0, n-grams from 2 up to it. */
  public static Trainer<Labelled> categories(String parameters, int ngramLength) {
    return data -> {
      List<FeatureGenerator> generators =
          new ArrayList<>(List.of(new BagOfWordsFeatureGenerator()));
      if (ngramLength > 0) {
        generators.add(new NGramFeatureGenerator(2, ngramLength));
      }
      return bytes(
          DocumentCategorizerME.train(
              LANGUAGE,
              stream(data, s -> new DocumentSample(s.labels()[0], s.words())),
              parse(parameters),
              new DoccatFactory(generators.toArray(FeatureGenerator[]::new))));
    };
  }

  private static Span[] locate(List<String> parts, String text) {
    List<Span> spans = new ArrayList<>();
    int end = 0;
    for (String part : parts) {
      int start = text.indexOf(part, end);
      if (start >= 0) {
        end = start + part.length();
        spans.add(new Span(start, end));
      }
    }
    return spans.toArray(Span[]::new);
  }

  private static <D, S> ObjectStream<S> stream(List<D> data, Function<D, S> sample) {
    return new CollectionObjectStream<>(data.stream().map(sample).toList());
  }

  private static TrainingParameters parse(String pairs) throws IOException {
    return new TrainingParameters(Answers.stream(pairs.replace(' ', '\n').getBytes(UTF_8)));
  }

  private static byte[] bytes(BaseModel model) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    model.serialize(out);
    return out.toByteArray();
  }
}
