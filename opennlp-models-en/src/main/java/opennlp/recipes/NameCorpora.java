package opennlp.recipes;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import opennlp.tools.formats.conllu.ConlluSentence;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.util.Span;

/** The open corpora with names, under common {@link Guidelines}. */
final class NameCorpora {
  private static final Pattern CONNECTOR = Pattern.compile("of|the|and|for|al|bin|[-’]|['’]s|esh");

  private final Corpora corpora;
  private final Guidelines guidelines;

  NameCorpora(Corpora corpora) throws IOException {
    this.corpora = corpora;
    guidelines = new Guidelines();
  }

  List<NameSample> gum(String split) throws IOException {
    List<NameSample> samples = new ArrayList<>();
    boolean startsDocument = false;
    for (ConlluSentence sentence : Corpora.readAll(corpora.gum(split))) {
      startsDocument |= sentence.isNewDocument();
      NameSample sample = GumNames.of(sentence);
      if (sample != null) {
        samples.add(
            guidelines.apply(
                new NameSample(sample.getSentence(), sample.getNames(), startsDocument)));
        startsDocument = false;
      }
    }
    return samples;
  }

  List<NameSample> universal(String split) throws IOException {
    return read("uner-ewt/en_ewt-ud-" + split + ".iob2.gz", false).toList();
  }

  List<NameSample> wikiGold() throws IOException {
    return read("wikigold/wikigold.conll.gz", false).toList();
  }

  List<NameSample> wnut(String split) throws IOException {
    return read("wnut17/" + split + ".conll.gz", true).filter(NameCorpora::hasName).toList();
  }

  List<NameSample> tweets(String section) throws IOException {
    return read("btc/" + section + ".conll.gz", true).filter(NameCorpora::hasName).toList();
  }

  /** Only the sentences with names: the rest is legal boilerplate. */
  List<NameSample> filings(String split) throws IOException {
    return read("sec-filings/" + split + ".conll.gz", true).filter(NameCorpora::hasName).toList();
  }

  /**
   * re3d marks descriptions too. Those in lower case go, as do sentences where a span is partly a
   * name.
   */
  List<NameSample> re3d() throws IOException {
    List<NameSample> kept = new ArrayList<>();
    for (NameSample sample : read("re3d/re3d-open.conll.gz", true).toList()) {
      List<String> tokens = List.of(sample.getSentence());
      List<Span> names = new ArrayList<>();
      boolean clean = true;
      for (Span name : sample.getNames()) {
        List<String> words = tokens.subList(name.getStart(), name.getEnd());
        if (words.stream().anyMatch(Guidelines::isCapitalised)
            && !String.join(" ", words).matches("I|We|He|She|It|They")) {
          names.add(name);
          clean &=
              words.stream()
                  .allMatch(
                      word -> Guidelines.isCapitalised(word) || CONNECTOR.matcher(word).matches());
        }
      }
      if (clean) {
        kept.add(new NameSample(sample.getSentence(), names.toArray(new Span[0]), true));
      }
    }
    return kept;
  }

  static boolean hasName(NameSample sample) {
    return sample.getNames().length > 0;
  }

  private Stream<NameSample> read(String path, boolean sentencesAreDocuments) throws IOException {
    return TaggedNames.read(Corpora.readAll(corpora.lines(path)), sentencesAreDocuments).stream()
        .map(guidelines::apply);
  }
}
