package opennlp.tools.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.SortedMap;
import java.util.TreeMap;
import opennlp.engine.text.Notices;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.namefind.NameSampleTypeFilter;
import opennlp.tools.util.ObjectStream;

/** Collects what the built-in formats and those of users register for one kind of sample. */
final class Formats<S> implements CorpusFormat.Registry {
  /** An option of every format of names. */
  static final CorpusOption NAME_TYPES =
      CorpusOption.optional(
          "-nameTypes", "TYPES", "The types of name to keep, with commas between. Default: all.");

  private final CorpusFormat format;
  private final Class<S> wanted;
  private final Map<String, CorpusReader<S>> readers;

  private Formats(CorpusFormat format, Class<S> wanted, Map<String, CorpusReader<S>> readers) {
    this.format = format;
    this.wanted = wanted;
    this.readers = readers;
  }

  static <S> SortedMap<String, CorpusReader<S>> yielding(Class<S> kind) {
    SortedMap<String, CorpusReader<S>> readers = new TreeMap<>();
    for (CorpusFormat format : builtIn()) {
      format.register(new Formats<>(format, kind, readers));
    }
    try {
      for (CorpusFormat format : ServiceLoader.load(CorpusFormat.class)) {
        format.register(new Formats<>(format, kind, readers));
      }
    } catch (ServiceConfigurationError e) {
      Notices.warn("A corpus format on the class path cannot be loaded: " + e.getMessage());
    }
    return readers;
  }

  private static List<CorpusFormat> builtIn() {
    return List.of(
        new NativeFormat(),
        new AdFormat(),
        new BioNlpFormat(),
        new BratFormat(),
        new Conll02Format(),
        new Conll03Format(),
        new ConlluFormat(),
        new ConllxFormat(),
        new EvalitaFormat(),
        new FrenchTreebankFormat(),
        new IrishSentenceBankFormat(),
        new LeipzigFormat(),
        new LetsmtFormat(),
        new MosesFormat(),
        new MucFormat(),
        new NameFinderFormat(),
        new OntoNotesFormat(),
        new ParseFormat(),
        new PosFormat());
  }

  @Override
  @SuppressWarnings("unchecked") // Each cast follows a comparison of the classes.
  public <T> void add(Class<T> kind, CorpusFormat.Opener<T> opener, CorpusOption... options) {
    if (!kind.equals(wanted)) {
      return;
    }
    List<CorpusOption> all = new ArrayList<>(List.of(options));
    CorpusFormat.Opener<?> complete = opener;
    if (kind.equals(NameSample.class)) {
      all.add(NAME_TYPES);
      complete = narrowed((CorpusFormat.Opener<NameSample>) opener);
    }
    readers.put(format.name(), new CorpusReader<>(format, (CorpusFormat.Opener<S>) complete, all));
  }

  private static CorpusFormat.Opener<NameSample> narrowed(CorpusFormat.Opener<NameSample> opener) {
    return source -> {
      String[] types = source.list(NAME_TYPES);
      ObjectStream<NameSample> samples = opener.open(source);
      return types == null ? samples : new NameSampleTypeFilter(types, samples);
    };
  }
}
