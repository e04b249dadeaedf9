package opennlp.uima.internal.training;

/** Names and descriptions of the parameters that several trainers have. */
public final class TrainerNames {
  public static final String MODEL_FOLDER = "opennlp.uima.ModelFolder";
  public static final String FACTORY = "opennlp.uima.Factory";
  public static final String ABBREVIATIONS = "opennlp.uima.AbbreviationsFile";
  public static final String FEATURES = "opennlp.uima.FeatureGeneratorFile";
  public static final String RESOURCES = "opennlp.uima.FeatureGeneratorResources";

  public static final String ABOUT_LANGUAGE =
      "The language of the documents, which the model records.";
  public static final String ABOUT_FACTORY = "The name of a subclass of the component's factory.";
  public static final String ABOUT_ABBREVIATIONS = "A dictionary of abbreviations, in XML.";
  public static final String ABOUT_FEATURES = "An XML descriptor of the features.";
  public static final String ABOUT_RESOURCES =
      "The folder of the files that the feature descriptor names. Unset means its own.";
  public static final String ABOUT_TAGS =
      "The String feature of a token that holds its part-of-speech tag.";
  public static final String ABOUT_CHUNK_TAG =
      "The String feature of a chunk that holds its label.";

  private TrainerNames() {}
}
