package opennlp.tools.formats;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import opennlp.engine.corpus.CorpusFiles;
import opennlp.engine.corpus.Streams;
import opennlp.engine.text.Chars;
import opennlp.tools.doccat.DocumentSample;
import opennlp.tools.langdetect.Language;
import opennlp.tools.langdetect.LanguageSample;
import opennlp.tools.tokenize.SimpleTokenizer;
import opennlp.tools.util.CollectionObjectStream;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.ObjectStream;

/** The sentence files of the Leipzig Corpora Collection, whose names start with the language. */
final class LeipzigFormat implements CorpusFormat {
  private static final CorpusOption PER_SAMPLE =
      CorpusOption.required("-sentencesPerSample", "N", "How many sentences make a sample.");
  private static final CorpusOption PER_LANGUAGE =
      CorpusOption.required("-samplesPerLanguage", "N", "How many samples to draw of a language.");
  private static final CorpusOption SKIP =
      CorpusOption.optional(
          "-samplesToSkip", "N", "Draws as many more, and drops as many of all. Default: 0.");

  /** The other tables of a download lie beside its sentences. */
  private static final Pattern SENTENCE_FILE =
      Pattern.compile(
          "[a-z]{3}(?!.*-(words|sources|meta|co_[ns]|inv_(so|w)|import)\\.(txt|sql)$).*");

  private static final int SENTENCES_PER_DOCUMENT = 20;

  /** With this seed, and the order of the draws below, the samples are those of Apache OpenNLP. */
  private static final long SEED = 23;

  @Override
  public String name() {
    return "leipzig";
  }

  @Override
  public String dataOption() {
    return "-sentencesDir";
  }

  @Override
  public void register(Registry registry) {
    registry.add(LanguageSample.class, LeipzigFormat::languages, PER_SAMPLE, PER_LANGUAGE, SKIP);
    registry.add(
        DocumentSample.class,
        source ->
            Streams.flatten(
                new CollectionObjectStream<>(files(source)), file -> documents(file, source)));
  }

  private static ObjectStream<DocumentSample> documents(Path file, CorpusSource source)
      throws IOException {
    return Streams.grouped(
        sentences(file, source),
        SENTENCES_PER_DOCUMENT,
        group ->
            new DocumentSample(
                language(file), SimpleTokenizer.INSTANCE.tokenize(String.join(" ", group))));
  }

  private static ObjectStream<LanguageSample> languages(CorpusSource source) throws IOException {
    int perSample = source.number(PER_SAMPLE, 1, 1);
    int skipped = source.number(SKIP, 0, 0);
    long perLanguage = (long) source.number(PER_LANGUAGE, 1, 1) + skipped;
    List<Path> files = files(source);
    List<String> languages = files.stream().map(LeipzigFormat::language).toList();
    List<LanguageSample> samples = new ArrayList<>();
    Random random = new Random(SEED);
    for (Path file : files) {
      long count = perLanguage / Collections.frequency(languages, language(file));
      List<String> drawn = draw(file, source, count * perSample, random);
      for (int i = 0; i < drawn.size(); i += perSample) {
        String text = String.join(" ", drawn.subList(i, i + perSample)) + " ";
        samples.add(new LanguageSample(new Language(language(file)), text));
      }
    }
    Collections.shuffle(samples, new Random(SEED));
    return new CollectionObjectStream<>(
        samples.subList(Math.min(skipped, samples.size()), samples.size()));
  }

  /** Reads the file twice, so that only the sentences that are drawn are held. */
  private static List<String> draw(Path file, CorpusSource source, long count, Random random)
      throws IOException {
    List<Integer> numbers = new ArrayList<>();
    try (ObjectStream<String> sentences = sentences(file, source)) {
      while (sentences.read() != null) {
        numbers.add(numbers.size());
      }
    }
    if (numbers.size() < count) {
      throw new InvalidFormatException(
          file
              + " has "
              + numbers.size()
              + " sentences, but "
              + count
              + " are needed. Lower -samplesPerLanguage or -sentencesPerSample.");
    }
    Collections.shuffle(numbers, random);
    BitSet chosen = new BitSet();
    numbers.subList(0, (int) count).forEach(chosen::set);
    List<String> drawn = new ArrayList<>();
    try (ObjectStream<String> sentences = sentences(file, source)) {
      int number = 0;
      for (String sentence; (sentence = sentences.read()) != null; number++) {
        if (chosen.get(number)) {
          drawn.add(sentence);
        }
      }
    }
    Collections.shuffle(drawn, random);
    return drawn;
  }

  private static List<Path> files(CorpusSource source) throws IOException {
    String kind = "file whose name starts with a language code, such as eng-sentences.txt";
    List<Path> files =
        CorpusFiles.list(source.path(), false, SENTENCE_FILE.asMatchPredicate(), kind).stream()
            .filter(file -> SENTENCE_FILE.matcher(CorpusFiles.plainName(file)).matches())
            .toList();
    if (files.isEmpty()) {
      throw new FileNotFoundException(source.path() + ": Here is no " + kind + ".");
    }
    return files;
  }

  private static String language(Path file) {
    return CorpusFiles.plainName(file).substring(0, 3);
  }

  private static ObjectStream<String> sentences(Path file, CorpusSource source) throws IOException {
    return Streams.reading(
        CorpusFiles.lines(file, source.encoding()), lines -> lines.next(LeipzigFormat::sentence));
  }

  private static String sentence(String line) throws InvalidFormatException {
    String bare = line.strip();
    int end = Chars.findWhitespace(bare, 0, bare.length());
    if (!bare.substring(0, end).chars().allMatch(Character::isDigit)) {
      throw new InvalidFormatException(
          Chars.quote(line) + " has no number. Write a number, a tab and the sentence.");
    }
    return bare.substring(end).strip();
  }
}
