package opennlp.tools.parser.lang.es;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import opennlp.tools.parser.Parse;
import opennlp.tools.parser.lang.HeadRuleTable;
import opennlp.tools.util.model.ArtifactSerializer;

/**
 * Head rules for the labels of AnCora. A rule's tags are regular expressions, and the child that
 * one finds is itself the head, even if it is a phrase. The rules for {@code SN} and {@code
 * GRUP.NOM} are fixed.
 */
public final class AncoraSpanishHeadRules extends HeadRuleTable {
  private static final List<Step> NOUN_STEPS =
      List.of(
          step(true, matching("AQ[AC].*|GRUP\\.A|S\\.A|NC.*[SP].*|NP.*|GRUP\\.NOM")),
          step(true, Set.of("SN", "GRUP.NOM")::contains),
          step(false, Set.of("$", "GRUP.A", "SA")::contains),
          step(false, matching("AQ[0AC].*|AO.*|GRUP\\.A|S\\.A|RG|RN|GRUP\\.NOM")));

  /** Reads a file of rules, and leaves the reader open. */
  public AncoraSpanishHeadRules(Reader file) throws IOException {
    super(file, AncoraSpanishHeadRules::matching, List.of("SN", "GRUP.NOM"), NOUN_STEPS);
  }

  private static Predicate<String> matching(String expression) {
    return Pattern.compile(expression).asMatchPredicate();
  }

  @Override
  protected Parse headFrom(Parse found) {
    return found;
  }

  @Override
  public Class<HeadRulesSerializer> getArtifactSerializerClass() {
    return HeadRulesSerializer.class;
  }

  /** Reads and writes the rules. Manifests name this class. */
  public static final class HeadRulesSerializer
      implements ArtifactSerializer<AncoraSpanishHeadRules> {
    public HeadRulesSerializer() {}

    @Override
    public AncoraSpanishHeadRules create(InputStream in) throws IOException {
      return new AncoraSpanishHeadRules(decode(in));
    }

    @Override
    public void serialize(AncoraSpanishHeadRules rules, OutputStream out) throws IOException {
      rules.serialize(new OutputStreamWriter(out, UTF_8));
    }
  }
}
