package opennlp.tools.doccat;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import opennlp.engine.hash.FeatureBuffer;
import opennlp.tools.util.InvalidFormatException;
import org.jspecify.annotations.Nullable;

/** The base of our generators, which a categorizer runs without building strings. */
abstract class CompiledGenerator implements FeatureGenerator {
  abstract void write(FeatureBuffer out, String[] text);

  /** Its settings as text, or nothing if they are the defaults. */
  abstract String options();

  /** A generator of this class with the settings that {@link #options} gave. */
  abstract FeatureGenerator withOptions(String options) throws InvalidFormatException;

  /** Writes the features of any generators, ours or users'. */
  static void writeAll(
      FeatureGenerator[] generators,
      FeatureBuffer out,
      String[] text,
      @Nullable Map<String, Object> extraInformation) {
    for (FeatureGenerator generator : generators) {
      if (generator instanceof CompiledGenerator ours) {
        ours.write(out, text);
      } else {
        synchronized (generator) {
          out.emitAll(
              generator.extractFeatures(
                  text, extraInformation == null ? Map.of() : extraInformation));
        }
      }
    }
  }

  @Override
  public Collection<String> extractFeatures(String[] text, Map<String, Object> extraInformation) {
    FeatureBuffer out = FeatureBuffer.spelling();
    write(out, text);
    return new ArrayList<>(List.of(out.names()));
  }
}
