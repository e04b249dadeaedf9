package opennlp.tools.util.featuregen;

import java.util.ArrayList;
import java.util.List;
import opennlp.engine.template.FeatureDescriptor;
import opennlp.engine.template.Templates;
import opennlp.engine.text.Chars;
import opennlp.tools.dictionary.Dictionary;
import opennlp.tools.postag.POSModel;
import opennlp.tools.util.InvalidFormatException;

/** Makes the generators that a descriptor asks for. */
final class GeneratorBuilder {
  private final FeatureGeneratorResourceProvider resources;

  GeneratorBuilder(FeatureGeneratorResourceProvider resources) {
    this.resources = resources;
  }

  AdaptiveFeatureGenerator buildRoot(GeneratorSpec root) throws InvalidFormatException {
    if (root.classic) {
      return build(root);
    }
    AdaptiveFeatureGenerator all = new AggregatedFeatureGenerator(children(root));
    return Boolean.parseBoolean(root.element.attributes().get("cache"))
        ? new CachedFeatureGenerator(all)
        : all;
  }

  private AdaptiveFeatureGenerator build(GeneratorSpec spec) throws InvalidFormatException {
    GeneratorKind kind = GeneratorKind.of(spec);
    try {
      return kind == null ? buildUsers(spec) : buildOurs(kind, spec);
    } catch (IllegalArgumentException e) {
      throw spec.element.error(String.valueOf(e.getMessage()));
    }
  }

  private AdaptiveFeatureGenerator buildOurs(GeneratorKind kind, GeneratorSpec spec)
      throws InvalidFormatException {
    return switch (kind) {
      case AGGREGATED -> aggregate(spec);
      case CACHED -> new CachedFeatureGenerator(content(spec));
      case WINDOW ->
          new WindowFeatureGenerator(
              content(spec), spec.integer("prevLength", null), spec.integer("nextLength", null));
      case DEFINITION -> new OutcomePriorFeatureGenerator();
      case TOKEN -> new TokenFeatureGenerator(spec.classic || spec.flag("lowercase", true));
      case TOKEN_CLASS -> new TokenClassFeatureGenerator(spec.flag("wordAndClass", true));
      case TOKEN_PATTERN -> new TokenPatternFeatureGenerator();
      case PREFIX ->
          new PrefixFeatureGenerator(
              spec.integer("length", PrefixFeatureGenerator.DEFAULT_MAX_LENGTH));
      case SUFFIX ->
          new SuffixFeatureGenerator(
              spec.integer("length", SuffixFeatureGenerator.DEFAULT_MAX_LENGTH));
      case CHARACTER_NGRAM ->
          new CharacterNgramFeatureGenerator(spec.integer("min", null), spec.integer("max", null));
      case SENTENCE ->
          new SentenceFeatureGenerator(spec.flag("begin", true), spec.flag("end", true));
      case BIGRAM -> new BigramNameFeatureGenerator();
      case TRIGRAM -> new TrigramNameFeatureGenerator();
      case RICH_TAG -> new RichTagFeatureGenerator();
      case RICH_NAME -> new RichNameFeatureGenerator();
      case PREVIOUS_MAP -> new PreviousMapFeatureGenerator();
      case DOCUMENT_BEGIN -> new DocumentBeginFeatureGenerator();
      case LATEST_OUTCOMES -> new PosTaggerFeatureGenerator();
      case TAG -> new POSTaggerNameFeatureGenerator(resource(kind, spec, POSModel.class));
      case DICTIONARY ->
          new DictionaryFeatureGenerator(
              dictionaryPrefix(spec), resource(kind, spec, Dictionary.class));
      case BROWN -> new BrownTokenFeatureGenerator(resource(kind, spec, BrownCluster.class));
      case BROWN_CLASS ->
          new BrownTokenClassFeatureGenerator(resource(kind, spec, BrownCluster.class));
      case BROWN_BIGRAM ->
          new BrownBigramFeatureGenerator(resource(kind, spec, BrownCluster.class));
      case LEXICON ->
          new LexiconFeatureGenerator(
              resource(kind, spec, FeatureLexicon.class),
              spec.text("prefix", ""),
              spec.integer("limit", Integer.MAX_VALUE));
      case LEXICON_PHRASE ->
          new LexiconPhraseFeatureGenerator(
              resource(kind, spec, FeatureLexicon.class), spec.text("prefix", ""));
      case WORD_CLUSTER ->
          new WordClusterFeatureGenerator(
              resource(kind, spec, WordClusterDictionary.class),
              spec.text("dict", null),
              spec.flag("lowerCase", false));
    };
  }

  private AdaptiveFeatureGenerator buildUsers(GeneratorSpec spec) throws InvalidFormatException {
    if (!spec.classic) {
      return spec.usersFactory(resources, spec.children.isEmpty() ? List.of() : children(spec))
          .create();
    }
    return spec.usersGenerator(resources);
  }

  /**
   * Release 2.5 ignores the prefix of the current syntax, so its models have features without it.
   */
  private String dictionaryPrefix(GeneratorSpec spec) throws InvalidFormatException {
    String prefix = spec.text("prefix", "");
    return !spec.classic
            && resources instanceof FeatureDescriptor.StoredResources stored
            && stored.isPeersWithout(InSpanGenerator.featureOf(prefix))
        ? ""
        : prefix;
  }

  private <T> T resource(GeneratorKind kind, GeneratorSpec spec, Class<T> type)
      throws InvalidFormatException {
    String name = spec.text(kind.resourceParameter(), null);
    Object resource = resources.getResource(name);
    if (!type.isInstance(resource)) {
      throw spec.element.error(
          "The resource "
              + Chars.quote(name)
              + " is "
              + (resource == null ? "missing" : "a " + resource.getClass().getSimpleName())
              + ". Supply a "
              + type.getSimpleName()
              + " under that name, such as a file in the -resources folder.");
    }
    return type.cast(resource);
  }

  private AdaptiveFeatureGenerator aggregate(GeneratorSpec spec) throws InvalidFormatException {
    List<AdaptiveFeatureGenerator> parts = children(spec);
    if (!spec.classic) {
      // Models with this factory were trained with all children but the first counted twice.
      parts.addAll(List.copyOf(parts.subList(1, parts.size())));
    }
    return new AggregatedFeatureGenerator(parts);
  }

  /** What a wrapper wraps: its first child in the classic syntax, else all of them. */
  private AdaptiveFeatureGenerator content(GeneratorSpec spec) throws InvalidFormatException {
    List<AdaptiveFeatureGenerator> parts = children(spec);
    return spec.classic ? parts.get(0) : new AggregatedFeatureGenerator(parts);
  }

  private List<AdaptiveFeatureGenerator> children(GeneratorSpec spec)
      throws InvalidFormatException {
    if (spec.children.isEmpty()) {
      throw spec.element.error("<" + spec.element.name() + "> holds no generator. Add one.");
    }
    List<AdaptiveFeatureGenerator> parts = new ArrayList<>();
    long templates = 0;
    for (GeneratorSpec child : spec.children) {
      AdaptiveFeatureGenerator part = build(child);
      parts.add(part);
      // Counted as they come, since a line of XML can make thousands.
      templates += Templates.of(part).size();
      try {
        Templates.requireFew(templates);
      } catch (IllegalArgumentException e) {
        throw child.element.error(String.valueOf(e.getMessage()));
      }
    }
    return parts;
  }
}
