package opennlp.tools.util.featuregen;

import java.util.List;
import java.util.Locale;
import opennlp.engine.text.Chars;
import opennlp.engine.text.DictionaryXml;
import opennlp.tools.util.InvalidFormatException;
import org.jspecify.annotations.Nullable;

/** Rewrites a classic descriptor in the current syntax, which is all that release 2.5 reads. */
final class SyntaxUpgrade {
  private final StringBuilder xml = new StringBuilder();

  private SyntaxUpgrade() {}

  /** The same features in the current syntax; null if a {@code <custom>} generator forbids that. */
  static @Nullable String of(GeneratorSpec classic) throws InvalidFormatException {
    GeneratorSpec root = classic;
    boolean cached = false;
    // A cache around everything is an attribute of the root now.
    while (root.children.size() == 1
        && (root.name().equals("generators") || root.name().equals("cache"))) {
      cached |= root.name().equals("cache");
      root = root.children.get(0);
    }
    SyntaxUpgrade upgrade = new SyntaxUpgrade();
    upgrade
        .xml
        .append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<featureGenerators cache=\"")
        .append(cached)
        .append("\">\n");
    return upgrade.write(root) ? upgrade.xml.append("</featureGenerators>\n").toString() : null;
  }

  private boolean write(GeneratorSpec spec) throws InvalidFormatException {
    GeneratorKind kind = GeneratorKind.of(spec);
    if (kind == null) {
      return false;
    }
    if (kind == GeneratorKind.AGGREGATED) {
      // The current factory of this name repeats features, so its children go in its place.
      return writeAll(spec.children);
    }
    xml.append("<generator class=\"").append(kind.factory).append("\">");
    for (String parameter : kind.classicParameters) {
      String[] typeAndName = Chars.split(parameter);
      String value =
          spec.element
              .attributes()
              .getOrDefault(typeAndName[1], typeAndName[1].equals("lowerCase") ? "false" : "");
      if (!value.isEmpty()) {
        xml.append(
            String.format(
                Locale.ROOT,
                "<%1$s name=\"%2$s\">%3$s</%1$s>",
                typeAndName[0],
                typeAndName[1],
                DictionaryXml.escape(value)));
      }
    }
    boolean written = writeAll(spec.children.subList(0, Math.min(1, spec.children.size())));
    xml.append("</generator>\n");
    return written;
  }

  private boolean writeAll(List<GeneratorSpec> specs) throws InvalidFormatException {
    for (GeneratorSpec spec : specs) {
      if (!write(spec)) {
        return false;
      }
    }
    return true;
  }
}
