package opennlp.engine.container;

import static java.util.Objects.requireNonNull;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.nio.file.Path;
import java.util.Map;
import opennlp.engine.linear.LinearModel;
import opennlp.tools.util.BaseToolFactory;
import opennlp.tools.util.InvalidFormatException;

/**
 * What a task says about its model files.
 *
 * @param <F> the base class of its factories, which is also the default one
 * @param component the manifest's {@code Component-Name}
 * @param classifierEntry the name of the classifier in the zip
 */
public record ModelKind<F extends BaseToolFactory>(
    String component, String classifierEntry, Class<F> factoryType) {
  public ModelContents<F> read(InputStream in) throws IOException {
    return read(
        requireNonNull(in, "The model's stream is null: its file or resource was not found."), "");
  }

  public ModelContents<F> read(Path file) throws IOException {
    try (InputStream in = new FileInputStream(file.toFile())) {
      return read(in, file + ": ");
    }
  }

  public ModelContents<F> read(URL url) throws IOException {
    try (InputStream in = url.openStream()) {
      return read(in, url + ": ");
    }
  }

  private ModelContents<F> read(InputStream in, String source) throws IOException {
    try {
      Allowance allowance = Allowance.of(in);
      allowance.takeModel();
      return new ModelContents<>(
          this, ModelZip.read(in, describe(component), allowance), source, allowance);
    } catch (InvalidFormatException e) {
      throw new InvalidFormatException(source + e.getMessage(), e);
    }
  }

  /** Packs a trained classifier with what its factory wants stored. */
  public ModelContents<F> create(
      String language, LinearModel classifier, Map<String, String> report, F factory)
      throws IOException {
    return new ModelContents<>(this, language, classifier, report, factory);
  }

  /** Whether users can choose a factory, so that the manifest must name it. */
  boolean hasFactories() {
    return Modifier.isPublic(factoryType.getModifiers());
  }

  /** A component's models in users' words: {@code TokenizerME} gives "a Tokenizer model". */
  static String describe(String component) {
    return "a " + component.replaceFirst("ME$", "") + " model";
  }
}
