package opennlp.tools.util.featuregen;

import java.util.List;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.model.ArtifactSerializer;
import opennlp.tools.util.model.DictionarySerializer;
import opennlp.tools.util.model.POSModelSerializer;
import org.jspecify.annotations.Nullable;

/** Our generators as descriptors name them, with their parameters as {@code type name}. */
enum GeneratorKind {
  AGGREGATED("Aggregated", "generators"),
  CACHED("Cached", "cache"),
  WINDOW("Window", "window", "int prevLength", "int nextLength"),
  DEFINITION("Definition", "definition"),
  TOKEN("Token", "token"),
  TOKEN_CLASS("TokenClass", "tokenclass", "bool wordAndClass"),
  TOKEN_PATTERN("TokenPattern", "tokenpattern"),
  PREFIX("Prefix", "prefix", "int length"),
  SUFFIX("Suffix", "suffix", "int length"),
  CHARACTER_NGRAM("CharacterNgram", "charngram", "int min", "int max"),
  SENTENCE("Sentence", "sentence", "bool begin", "bool end"),
  BIGRAM("BigramName", "bigram"),
  TRIGRAM("TrigramName", "trigram"),
  PREVIOUS_MAP("PreviousMap", "prevmap"),
  DOCUMENT_BEGIN("DocumentBegin", "docbegin"),
  LATEST_OUTCOMES("PosTagger", "postagger"),
  TAG("POSTaggerName", "tokenpos", "str model"),
  DICTIONARY("Dictionary", "dictionary", "str dict", "str prefix"),
  BROWN("BrownClusterToken", "brownclustertoken", "str dict"),
  BROWN_CLASS("BrownClusterTokenClass", "brownclustertokenclass", "str dict"),
  BROWN_BIGRAM("BrownClusterBigram", "brownclusterbigram", "str dict"),
  WORD_CLUSTER("WordCluster", "wordcluster", "str dict", "bool lowerCase"),
  LEXICON("Lexicon", "lexicon", "str dict", "str prefix", "int limit"),
  LEXICON_PHRASE("LexiconPhrase", "lexiconphrase", "str dict", "str prefix"),
  RICH_TAG("RichTag", "richtag"),
  RICH_NAME("RichName", "richname");

  /** The class that the current syntax names. It need not exist here. */
  final String factory;

  final String classicElement;

  /** Those that the classic syntax has too. */
  @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
  final List<String> classicParameters;

  GeneratorKind(String factory, String classicElement, String... classicParameters) {
    this.factory = "opennlp.tools.util.featuregen." + factory + "FeatureGeneratorFactory";
    this.classicElement = classicElement;
    this.classicParameters = List.of(classicParameters);
  }

  /** The kind of a generator; null for a user's. */
  static @Nullable GeneratorKind of(GeneratorSpec spec) throws InvalidFormatException {
    String name = spec.name();
    for (GeneratorKind kind : values()) {
      if (name.equals(spec.classic ? kind.classicElement : kind.factory)) {
        return kind;
      }
    }
    if (spec.classic && !name.equals("custom")) {
      throw spec.element.error("<" + name + "> is no known feature generator. Check its spelling.");
    }
    return null;
  }

  /** The parameter that names this generator's resource, if it has one. */
  String resourceParameter() {
    return this == TAG ? "model" : "dict";
  }

  /** What reads and writes this generator's resource; null if it has none. */
  @Nullable ArtifactSerializer<?> resourceSerializer() {
    return switch (this) {
      case TAG -> new POSModelSerializer();
      case DICTIONARY -> new DictionarySerializer();
      case BROWN, BROWN_CLASS, BROWN_BIGRAM -> new BrownCluster.BrownClusterSerializer();
      case WORD_CLUSTER -> new WordClusterDictionary.WordClusterDictionarySerializer();
      case LEXICON, LEXICON_PHRASE -> new FeatureLexicon.FeatureLexiconSerializer();
      default -> null;
    };
  }
}
