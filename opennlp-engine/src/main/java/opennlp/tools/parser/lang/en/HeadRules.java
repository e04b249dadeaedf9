package opennlp.tools.parser.lang.en;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import opennlp.tools.parser.Parse;
import opennlp.tools.parser.lang.HeadRuleTable;
import opennlp.tools.util.model.ArtifactSerializer;

/**
 * Head rules for the labels of the Penn Treebank. Those for {@code NP} and {@code NX} are fixed.
 */
public final class HeadRules extends HeadRuleTable {
  private static final List<Step> NOUN_STEPS =
      List.of(
          step(false, Set.of("NN", "NNP", "NNPS", "NNS", "NX", "JJR", "POS")::contains),
          step(true, "NP"::equals),
          step(false, Set.of("$", "ADJP", "PRN")::contains),
          step(false, Set.of("JJ", "JJS", "RB", "QP")::contains));

  /** Reads a file of rules, and leaves the reader open. */
  public HeadRules(Reader file) throws IOException {
    super(file, tag -> tag::equals, List.of("NP", "NX"), NOUN_STEPS);
  }

  /** The rules that come with this library. */
  public static HeadRules standard() {
    try (InputStream file = requireNonNull(HeadRules.class.getResourceAsStream("head-rules.txt"))) {
      return new HeadRules(decode(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  protected Parse headFrom(Parse found) {
    return found.getHead();
  }

  @Override
  public Class<HeadRulesSerializer> getArtifactSerializerClass() {
    return HeadRulesSerializer.class;
  }

  /** Reads and writes the rules. Manifests name this class. */
  public static final class HeadRulesSerializer implements ArtifactSerializer<HeadRules> {
    public HeadRulesSerializer() {}

    @Override
    public HeadRules create(InputStream in) throws IOException {
      return new HeadRules(decode(in));
    }

    @Override
    public void serialize(HeadRules rules, OutputStream out) throws IOException {
      rules.serialize(new OutputStreamWriter(out, UTF_8));
    }
  }
}
