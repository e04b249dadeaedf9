package opennlp.tools.util.featuregen;

import java.io.IOException;
import java.io.InputStream;
import opennlp.engine.text.XmlFile;
import org.jspecify.annotations.Nullable;

/** Reads feature descriptors, in the current XML syntax and in the classic one of before 1.9. */
public final class GeneratorFactory {
  private GeneratorFactory() {}

  /** The generator that a descriptor describes. The stream stays open. */
  public static AdaptiveFeatureGenerator create(
      InputStream descriptor, @Nullable FeatureGeneratorResourceProvider resources)
      throws IOException {
    return new GeneratorBuilder().buildRoot(XmlFile.read(descriptor));
  }
}
