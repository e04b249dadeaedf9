package opennlp.tools.namefind;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import opennlp.tools.util.FilterObjectStream;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.Span;
import org.jspecify.annotations.Nullable;

/** Keeps the names of some types. The tokens of the other names stay, as ordinary words. */
public final class NameSampleTypeFilter extends FilterObjectStream<NameSample, NameSample> {
  private final Set<String> types;

  public NameSampleTypeFilter(String[] types, ObjectStream<NameSample> samples) {
    this(new HashSet<>(Arrays.asList(types)), samples);
  }

  public NameSampleTypeFilter(Set<String> types, ObjectStream<NameSample> samples) {
    super(samples);
    this.types = new HashSet<>(types);
  }

  @Override
  public @Nullable NameSample read() throws IOException {
    NameSample sample = samples.read();
    if (sample == null) {
      return null;
    }
    return sample.withNames(
        Arrays.stream(sample.getNames())
            .filter(
                name -> types.contains(requireNonNullElse(name.getType(), NameSample.DEFAULT_TYPE)))
            .toArray(Span[]::new));
  }
}
