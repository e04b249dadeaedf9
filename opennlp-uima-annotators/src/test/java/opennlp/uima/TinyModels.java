package opennlp.uima;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.uima.fit.factory.ExternalResourceFactory.createSharedResourceDescription;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import opennlp.tools.chunker.ChunkSample;
import opennlp.tools.chunker.ChunkerFactory;
import opennlp.tools.chunker.ChunkerME;
import opennlp.tools.coref.CorefME;
import opennlp.tools.coref.CorefSample;
import opennlp.tools.coref.CorefSentence;
import opennlp.tools.coref.Mention;
import opennlp.tools.doccat.DoccatFactory;
import opennlp.tools.doccat.DocumentCategorizerME;
import opennlp.tools.doccat.DocumentSample;
import opennlp.tools.namefind.NameFinderME;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.namefind.TokenNameFinderFactory;
import opennlp.tools.parser.Parse;
import opennlp.tools.parser.lang.en.HeadRules;
import opennlp.tools.postag.POSSample;
import opennlp.tools.postag.POSTaggerFactory;
import opennlp.tools.postag.POSTaggerME;
import opennlp.tools.util.CollectionObjectStream;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.TrainingParameters;
import opennlp.tools.util.model.BaseModel;
import opennlp.uima.chunker.ChunkerModelResourceImpl;
import opennlp.uima.coref.CorefModelResourceImpl;
import opennlp.uima.doccat.DoccatModelResourceImpl;
import opennlp.uima.namefind.TokenNameFinderModelResourceImpl;
import opennlp.uima.parser.ParserModelResourceImpl;
import opennlp.uima.postag.POSModelResourceImpl;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.factory.CasFactory;
import org.apache.uima.resource.ExternalResourceDescription;
import org.apache.uima.resource.SharedResourceObject;

/** Annotators bound to models that know little but {@link #TEXT}. */
final class TinyModels {
  static final String TEXT = "Ana Ruiz saw the boats . She left Oslo .";
  static final List<String> TREES =
      List.of(
          "(TOP (S (NP (NNP Ana) (NNP Ruiz)) (VP (VBD saw) (NP (DT the) (NNS boats))) (. .)))",
          "(TOP (S (NP (PRP She)) (VP (VBD left) (NP (NNP Oslo))) (. .)))");
  private static final String[][] WORDS = {
    "Ana Ruiz saw the boats .".split(" "), "She left Oslo .".split(" ")
  };
  private static final String[][] TAGS = {
    "NNP NNP VBD DT NNS .".split(" "), "PRP VBD NNP .".split(" ")
  };

  private final Path folder;

  TinyModels(Path folder) {
    this.folder = folder;
  }

  /** The text with its sentences and tokens. */
  static CAS tokens() throws Exception {
    return tokens(CasFactory.createCas());
  }

  static CAS tokens(CAS cas) {
    cas.setDocumentText(TEXT);
    Fixtures.mark(cas, Fixtures.SENTENCE, 0, 24, 25, TEXT.length());
    Pattern.compile("\\S+")
        .matcher(TEXT)
        .results()
        .forEach(word -> Fixtures.mark(cas, Fixtures.TOKEN, word.start(), word.end()));
    return cas;
  }

  ExternalResourceDescription penn() throws IOException {
    return bind(
        "penn.bin",
        POSModelResourceImpl.class,
        POSTaggerME.train(
            "en",
            repeat(new POSSample(WORDS[0], TAGS[0]), new POSSample(WORDS[1], TAGS[1])),
            parameters(),
            new POSTaggerFactory()));
  }

  /** A tagger for which A is the likeliest tag of "Ana", but B W those of "Ana Ruiz". */
  ExternalResourceDescription gardenPath() throws IOException {
    String features =
        """
        <featureGenerators cache="false">
          <generator class="opennlp.tools.util.featuregen.TokenFeatureGeneratorFactory"/>
          <generator class="opennlp.tools.util.featuregen.PosTaggerFeatureGeneratorFactory"/>
        </featureGenerators>
        """;
    POSSample[] samples =
        Stream.of("A X", "A Y", "A Z", "B W", "B W")
            .map(tags -> new POSSample(new String[] {"Ana", "Ruiz"}, tags.split(" ")))
            .toArray(POSSample[]::new);
    return bind(
        "garden-path.bin",
        POSModelResourceImpl.class,
        POSTaggerME.train(
            "en",
            repeat(samples),
            parameters(),
            POSTaggerFactory.create(null, features.getBytes(UTF_8), Map.of(), null)));
  }

  ExternalResourceDescription chunks(String algorithm) throws IOException {
    TrainingParameters parameters = parameters();
    parameters.put("Algorithm", algorithm);
    return bind(
        "chunks.bin",
        ChunkerModelResourceImpl.class,
        ChunkerME.train(
            "en",
            repeat(
                new ChunkSample(WORDS[0], TAGS[0], "B-NP I-NP B-VP B-NP I-NP O".split(" ")),
                new ChunkSample(WORDS[1], TAGS[1], "B-NP B-VP B-NP O".split(" "))),
            parameters,
            new ChunkerFactory()));
  }

  ExternalResourceDescription names() throws IOException {
    return bind(
        "names.bin",
        TokenNameFinderModelResourceImpl.class,
        NameFinderME.train(
            "en",
            null,
            repeat(
                NameSample.parse(
                    "<START:person> Ana Ruiz <END> saw the <START:vessel> boats <END> .", true),
                NameSample.parse("She left <START:location> Oslo <END> .", false)),
            parameters(),
            new TokenNameFinderFactory()));
  }

  ExternalResourceDescription parser() throws IOException {
    return bind(
        "parser.bin",
        ParserModelResourceImpl.class,
        opennlp.tools.parser.chunking.Parser.train(
            "en",
            repeat(Parse.parseParse(TREES.get(0)), Parse.parseParse(TREES.get(1))),
            HeadRules.standard(),
            parameters()));
  }

  ExternalResourceDescription coref() throws IOException {
    CorefSample story =
        new CorefSample(
            TREES.stream().map(Parse::parseParse).map(CorefSentence::of).toList(),
            List.of(List.of(new Mention(0, 0, 2), new Mention(1, 0, 1))));
    return bind(
        "coref.bin",
        CorefModelResourceImpl.class,
        CorefME.train("en", repeat(story), parameters()));
  }

  /** Knows the categories sea and city, by their tokens. */
  ExternalResourceDescription categories() throws IOException {
    return bind(
        "categories.bin",
        DoccatModelResourceImpl.class,
        DocumentCategorizerME.train(
            "en",
            repeat(
                new DocumentSample("sea", "boat boats Ruiz sail".split(" ")),
                new DocumentSample("city", "tram street noon.".split(" "))),
            parameters(),
            new DoccatFactory()));
  }

  @SafeVarargs
  private static <T> ObjectStream<T> repeat(T... samples) {
    return new CollectionObjectStream<>(
        Collections.nCopies(8, List.of(samples)).stream().flatMap(List::stream).toList());
  }

  private static TrainingParameters parameters() {
    TrainingParameters parameters = new TrainingParameters();
    parameters.put("Algorithm", "MAXENT");
    parameters.put("Cutoff", 1);
    parameters.put("Iterations", 30);
    return parameters;
  }

  private ExternalResourceDescription bind(
      String name, Class<? extends SharedResourceObject> resource, BaseModel model)
      throws IOException {
    model.serialize(folder.resolve(name));
    return createSharedResourceDescription(folder.resolve(name).toFile(), resource);
  }
}
