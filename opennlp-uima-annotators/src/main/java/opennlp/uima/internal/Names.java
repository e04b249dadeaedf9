package opennlp.uima.internal;

/** Parameter names, resource keys and defaults that several annotators have in common. */
public final class Names {
  public static final String MODEL = "opennlp.uima.ModelName";
  public static final String LANGUAGE = "opennlp.uima.Language";
  public static final String SENTENCE_TYPE = "opennlp.uima.SentenceType";
  public static final String TOKEN_TYPE = "opennlp.uima.TokenType";
  public static final String PROBABILITY_FEATURE = "opennlp.uima.ProbabilityFeature";
  public static final String REMOVE_EXISTING = "opennlp.uima.IsRemoveExistingAnnotations";

  public static final String SENTENCE = "opennlp.uima.Sentence";
  public static final String TOKEN = "opennlp.uima.Token";
  public static final String POS = TOKEN + ":pos";
  public static final String LEMMA = TOKEN + ":lemma";

  public static final String DEFAULT_LANGUAGE = "en";
  public static final String ABOUT_LANGUAGE =
      "The language of the official model that is used when no model is bound.";

  private Names() {}
}
