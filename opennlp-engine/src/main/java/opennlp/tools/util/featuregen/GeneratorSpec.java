package opennlp.tools.util.featuregen;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import opennlp.engine.container.Extensions;
import opennlp.engine.text.Chars;
import opennlp.engine.text.XmlElement;
import opennlp.engine.text.XmlFile;
import opennlp.tools.util.InvalidFormatException;
import org.jspecify.annotations.Nullable;

/**
 * One generator of a descriptor, in either syntax: its name, parameters and children.
 *
 * <pre>{@code
 * <generator class="...WindowFeatureGeneratorFactory"><int name="prevLength">2</int> ...   current
 * <window prevLength="2" ...>                                                              classic
 * }</pre>
 */
final class GeneratorSpec {
  private static final Set<String> PARAMETER_TYPES =
      Set.of("int", "long", "float", "double", "str", "bool");

  final XmlElement element;
  final boolean classic;
  final List<GeneratorSpec> children = new ArrayList<>();
  private final Map<String, XmlElement> parameters = new HashMap<>();

  private GeneratorSpec(XmlElement element, boolean classic) throws InvalidFormatException {
    this.element = element;
    this.classic = classic;
    for (XmlElement child : element.children()) {
      if (classic || child.name().equals("generator")) {
        children.add(new GeneratorSpec(child, classic));
      } else if (PARAMETER_TYPES.contains(child.name()) && element.name().equals("generator")) {
        parameters.put(child.required("name"), child);
      } else {
        throw child.error(
            "<"
                + child.name()
                + "> does not belong in <"
                + element.name()
                + ">. Use <generator>, or inside it int, long, float, double, str or bool.");
      }
    }
  }

  static GeneratorSpec read(InputStream descriptor) throws IOException {
    XmlElement root = XmlFile.read(descriptor);
    return new GeneratorSpec(root, !root.name().equals("featureGenerators"));
  }

  /** The element's name in the classic syntax, else the class of the factory. */
  String name() throws InvalidFormatException {
    return classic ? element.name() : element.required("class");
  }

  /**
   * The value of a parameter.
   *
   * @param type the element that must hold it in the current syntax
   * @param fallback null if the parameter is required
   */
  <T> T get(String name, String type, Function<String, T> parser, @Nullable T fallback)
      throws InvalidFormatException {
    XmlElement holder = parameters.get(name);
    if (holder != null && !holder.name().equals(type)) {
      throw holder.error(
          "The parameter "
              + name
              + " is given as <"
              + holder.name()
              + ">, but must be <"
              + type
              + ">.");
    }
    String text = holder != null ? holder.text() : classic ? element.attributes().get(name) : null;
    if (text == null) {
      if (fallback == null) {
        throw element.error(name() + " needs the parameter " + name + ". Add it.");
      }
      return fallback;
    }
    try {
      return parser.apply(text);
    } catch (NumberFormatException e) {
      throw element.error(
          "The parameter " + name + " is " + Chars.quote(text) + ", which is no " + type + ".");
    }
  }

  int integer(String name, @Nullable Integer fallback) throws InvalidFormatException {
    return get(name, "int", Integer::valueOf, fallback);
  }

  boolean flag(String name, @Nullable Boolean fallback) throws InvalidFormatException {
    return get(name, "bool", Boolean::valueOf, fallback);
  }

  String text(String name, @Nullable String fallback) throws InvalidFormatException {
    return get(name, "str", String::valueOf, fallback);
  }

  /** The user's factory that this element of the current syntax names. */
  GeneratorFactory.AbstractXmlFeatureGeneratorFactory usersFactory(
      FeatureGeneratorResourceProvider resources, List<AdaptiveFeatureGenerator> nested)
      throws InvalidFormatException {
    GeneratorFactory.AbstractXmlFeatureGeneratorFactory factory =
        create(GeneratorFactory.AbstractXmlFeatureGeneratorFactory.class);
    factory.init(this, resources, nested);
    return factory;
  }

  /** The user's generator that this {@code <custom>} element names. */
  AdaptiveFeatureGenerator usersGenerator(FeatureGeneratorResourceProvider resources)
      throws InvalidFormatException {
    AdaptiveFeatureGenerator generator = create(AdaptiveFeatureGenerator.class);
    if (generator instanceof CustomFeatureGenerator custom) {
      Map<String, String> attributes = new HashMap<>(element.attributes());
      attributes.remove("class");
      custom.init(attributes, resources);
    }
    return generator;
  }

  private <T> T create(Class<T> kind) throws InvalidFormatException {
    String className = element.required("class");
    try {
      return Extensions.create(kind, className);
    } catch (InvalidFormatException e) {
      throw element.error(String.valueOf(e.getMessage()));
    }
  }
}
