package opennlp.uima.namefind;

import java.util.Arrays;
import java.util.Set;
import opennlp.tools.dictionary.Dictionary;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.namefind.TokenNameFinder;
import opennlp.tools.util.Span;
import opennlp.uima.dictionary.DictionaryResource;
import opennlp.uima.internal.Failures;
import opennlp.uima.internal.FileParameter;
import opennlp.uima.internal.NameAnnotator;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.TokenSequence;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ExternalResource;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;

/** Finds the entries of a dictionary, from left to right and longest first. */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT and initialize.
@ResourceMetaData(name = "DictionaryNameFinder", description = "Finds the entries of a dictionary.")
@TypeCapability(
    inputs = {Names.SENTENCE, Names.TOKEN},
    outputs = {Names.NAME, Names.NAME + ":nameType"})
public class DictionaryNameFinder extends NameAnnotator {
  public static final String RES_DICTIONARY = Names.DICTIONARY;
  public static final String PARAM_DICTIONARY = Names.DICTIONARY;
  public static final String PARAM_LABEL = "opennlp.uima.namefind.Label";

  @ExternalResource(
      key = RES_DICTIONARY,
      mandatory = false,
      description = "The names, as dictionary XML.")
  private @Nullable DictionaryResource bound;

  @ConfigurationParameter(
      name = PARAM_DICTIONARY,
      mandatory = false,
      description =
          "The file of the names, as dictionary XML. It is read if no dictionary is bound.")
  private @Nullable String file;

  @ConfigurationParameter(
      name = PARAM_LABEL,
      defaultValue = NameSample.DEFAULT_TYPE,
      description = "The label of every name, such as person.")
  private String label;

  private TokenNameFinder finder;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    finder = new opennlp.tools.namefind.DictionaryNameFinder(dictionary(context), label);
  }

  private Dictionary dictionary(UimaContext context) throws ResourceInitializationException {
    if (bound != null) {
      return bound.getDictionary();
    }
    if (file == null) {
      throw Failures.atStart(
          "The name finder has no dictionary. Bind one to the key "
              + RES_DICTIONARY
              + ", or give its file in the parameter of that name.",
          null);
    }
    return new FileParameter(PARAM_DICTIONARY, file)
        .load(context, Dictionary.class, Dictionary::new);
  }

  @Override
  protected Set<String> labels() {
    return Set.of(label);
  }

  @Override
  protected Span[] find(TokenSequence sentence) {
    Span[] names = finder.find(sentence.words());
    Arrays.setAll(names, i -> new Span(names[i], 1.0));
    return names;
  }
}
