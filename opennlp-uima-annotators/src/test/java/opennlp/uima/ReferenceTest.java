package opennlp.uima;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ExternalResource;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.junit.jupiter.api.Test;

/** Generates docs/uima-reference.md from the components' own declarations. */
class ReferenceTest {
  private static final String HEAD =
      """
      # UIMA components and their parameters

      `ReferenceTest` generates this page from the code. The prefix `opennlp.uima.` is left out of all
      names. [uima.md](uima.md) shows how to use the components.

      """;

  @Test
  void theReferenceIsWhatTheComponentsDeclare() throws Exception {
    List<Class<?>> components = Components.all();
    StringBuilder page = new StringBuilder(HEAD);
    for (Class<?> type : components) {
      page.append("- [")
          .append(code(type.getName()))
          .append("](#")
          .append(brief(type.getName()).replace(".", "").toLowerCase(Locale.ROOT))
          .append(")\n");
    }
    components.forEach(type -> page.append(section(type)));

    Descriptors.assertCurrent(Path.of("../docs"), Map.of("uima-reference.md", page.toString()));
  }

  private static String section(Class<?> type) {
    ResourceMetaData about = type.getAnnotation(ResourceMetaData.class);
    assertThat(about).as("The description of %s", type).isNotNull();
    StringBuilder text =
        new StringBuilder("\n## " + brief(type.getName()) + "\n\n" + about.description());
    TypeCapability layers = type.getAnnotation(TypeCapability.class);
    if (layers != null) {
      text.append(list(" Reads ", layers.inputs())).append(list(" Writes ", layers.outputs()));
    }
    List<String> parameters = new ArrayList<>();
    List<String> resources = new ArrayList<>();
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      for (Field field : owner.getDeclaredFields()) {
        Optional.ofNullable(field.getAnnotation(ConfigurationParameter.class))
            .ifPresent(parameter -> parameters.add(row(parameter, field.getType())));
        Optional.ofNullable(field.getAnnotation(ExternalResource.class))
            .ifPresent(resource -> resources.add(row(resource, field.getType())));
      }
    }
    return text
        + "\n"
        + table("| Resource | Interface | Unbound | Meaning |", resources)
        + table("| Parameter | Type | Default | Meaning |", parameters);
  }

  private static String row(ConfigurationParameter parameter, Class<?> type) {
    String value = String.join("`, `", parameter.defaultValue());
    String unset = parameter.mandatory() ? "required" : "";
    String name = type.getSimpleName().replace("int", "integer");
    return row(
        parameter.name(),
        type.isEnum() ? "String" : Character.toUpperCase(name.charAt(0)) + name.substring(1),
        value.equals(ConfigurationParameter.NO_DEFAULT_VALUE) ? unset : code(value),
        parameter.description());
  }

  private static String row(ExternalResource resource, Class<?> type) {
    return row(
        resource.key(),
        code(type.getName().startsWith("opennlp.") ? type.getName() : type.getSimpleName()),
        resource.mandatory() ? "an error" : "allowed",
        resource.description());
  }

  private static String row(String name, String type, String unset, String description) {
    assertThat(description).as("The description of %s", name).isNotBlank();
    return "| "
        + String.join(" | ", code(name), type, unset, brief(description).replace("|", "\\|"))
        + " |\n";
  }

  private static String table(String head, List<String> rows) {
    return rows.isEmpty()
        ? ""
        : rows.stream()
            .sorted()
            .collect(Collectors.joining("", "\n" + head + "\n|---|---|---|---|\n", ""));
  }

  private static String list(String verb, String[] names) {
    return names.length == 0 || names[0].equals(TypeCapability.NO_DEFAULT_VALUE)
        ? ""
        : verb + code(String.join("`, `", names)) + ".";
  }

  private static String code(String text) {
    return "`" + brief(text) + "`";
  }

  private static String brief(String text) {
    return text.replace("opennlp.uima.", "");
  }
}
