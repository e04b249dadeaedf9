package opennlp.tools.util.featuregen;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import opennlp.engine.text.Chars;
import opennlp.engine.text.XmlElement;
import opennlp.tools.util.InvalidFormatException;

/** Makes the generators that a descriptor asks for. */
final class GeneratorBuilder {
  private static final String PACKAGE = "opennlp.tools.util.featuregen.";
  private static final String FACTORY = "FeatureGeneratorFactory";

  /**
   * The classic name of each generator whose name is not just that of its factory in lower case.
   */
  private static final Map<String, String> CLASSIC_NAMES =
      Map.of("Aggregated", "generators", "Cached", "cache");

  AdaptiveFeatureGenerator buildRoot(XmlElement root) throws InvalidFormatException {
    GeneratorSpec spec = new GeneratorSpec(root, !root.name().equals("featureGenerators"));
    if (spec.classic) {
      return build(spec);
    }
    AdaptiveFeatureGenerator all = new AggregatedFeatureGenerator(children(spec));
    return Boolean.parseBoolean(root.attributes().get("cache"))
        ? new CachedFeatureGenerator(all)
        : all;
  }

  private AdaptiveFeatureGenerator build(GeneratorSpec spec) throws InvalidFormatException {
    try {
      return buildKind(spec);
    } catch (IllegalArgumentException e) {
      throw spec.element.error(String.valueOf(e.getMessage()));
    }
  }

  private AdaptiveFeatureGenerator buildKind(GeneratorSpec spec) throws InvalidFormatException {
    return switch (kindOf(spec)) {
      case "generators" -> aggregate(spec);
      case "cache" -> new CachedFeatureGenerator(content(spec));
      case "window" ->
          new WindowFeatureGenerator(
              content(spec), spec.integer("prevLength", null), spec.integer("nextLength", null));
      case "definition" -> new OutcomePriorFeatureGenerator();
      case "token" -> new TokenFeatureGenerator(spec.classic || spec.flag("lowercase", true));
      case "tokenclass" -> new TokenClassFeatureGenerator(spec.flag("wordAndClass", true));
      case "prefix" ->
          new PrefixFeatureGenerator(
              spec.integer("length", PrefixFeatureGenerator.DEFAULT_MAX_LENGTH));
      case "suffix" ->
          new SuffixFeatureGenerator(
              spec.integer("length", SuffixFeatureGenerator.DEFAULT_MAX_LENGTH));
      case "sentence" ->
          new SentenceFeatureGenerator(spec.flag("begin", true), spec.flag("end", true));
      case "postagger" -> new PosTaggerFeatureGenerator();
      default ->
          throw spec.element.error(
              Chars.quote(spec.name()) + " is no known feature generator. Check its spelling.");
    };
  }

  /** The classic name of the generator, whichever the syntax. */
  private static String kindOf(GeneratorSpec spec) throws InvalidFormatException {
    String name = spec.name();
    if (spec.classic) {
      return name;
    }
    if (!name.startsWith(PACKAGE) || !name.endsWith(FACTORY)) {
      return "";
    }
    String kind = name.substring(PACKAGE.length(), name.length() - FACTORY.length());
    return CLASSIC_NAMES.getOrDefault(kind, kind.toLowerCase(Locale.ROOT));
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
    for (GeneratorSpec child : spec.children) {
      parts.add(build(child));
    }
    return parts;
  }
}
