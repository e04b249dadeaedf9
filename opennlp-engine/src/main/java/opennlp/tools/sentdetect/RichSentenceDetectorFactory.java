package opennlp.tools.sentdetect;

import java.util.HashMap;
import java.util.Map;
import opennlp.engine.container.ModelContents;
import opennlp.engine.hash.WordSet;
import opennlp.engine.template.Abbreviations;
import opennlp.tools.dictionary.Dictionary;
import opennlp.tools.util.InvalidFormatException;
import org.jspecify.annotations.Nullable;

/**
 * A detector that classifies the gaps between words, so it also finds sentences that end in a
 * quote, an emoticon or no punctuation. By default a blank line ends a sentence. Apache OpenNLP
 * cannot load its models.
 */
public final class RichSentenceDetectorFactory extends SentenceDetectorFactory {
  private static final String CLOSERS = "closers.dictionary";
  private static final String OPENERS = "openers.dictionary";

  private final Map<String, Dictionary> lists = new HashMap<>();

  /** For a model that is being loaded. */
  public RichSentenceDetectorFactory() {}

  /**
   * Settings for training. Abbreviations are listed with their full stop.
   *
   * @param abbreviations those that never end a sentence, such as {@code Prof.}
   * @param closers those that may end one before an opener, such as {@code Inc.}; initials and
   *     those like {@code U.S.} need no entry
   * @param openers words whose capital suggests a new sentence, such as {@code The}
   */
  public RichSentenceDetectorFactory(
      String languageCode, Dictionary abbreviations, Dictionary closers, Dictionary openers) {
    super(languageCode, true, abbreviations, null);
    lists.put(CLOSERS, closers);
    lists.put(OPENERS, openers);
  }

  @Override
  public SDContextGenerator getSDContextGenerator() {
    return new Gaps.Generator(
        new Abbreviations(getAbbreviationDictionary()),
        new Abbreviations(list(CLOSERS)),
        WordSet.of(list(OPENERS)));
  }

  private @Nullable Dictionary list(String name) {
    return artifactProvider == null ? lists.get(name) : artifactProvider.getArtifact(name);
  }

  @Override
  public Map<String, Object> createArtifactMap() {
    Map<String, Object> artifacts = super.createArtifactMap();
    artifacts.compute(CLOSERS, (name, none) -> list(name));
    artifacts.compute(OPENERS, (name, none) -> list(name));
    return artifacts;
  }

  @Override
  public void validateArtifactMap() throws InvalidFormatException {
    super.validateArtifactMap();
    ModelContents.artifact(artifactProvider, CLOSERS, Dictionary.class);
    ModelContents.artifact(artifactProvider, OPENERS, Dictionary.class);
  }
}
