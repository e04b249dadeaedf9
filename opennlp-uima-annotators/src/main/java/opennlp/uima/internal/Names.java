package opennlp.uima.internal;

/** Parameter names, resource keys and defaults that several annotators have in common. */
public final class Names {
  public static final String MODEL = "opennlp.uima.ModelName";
  public static final String LANGUAGE = "opennlp.uima.Language";
  public static final String SENTENCE_TYPE = "opennlp.uima.SentenceType";
  public static final String TOKEN_TYPE = "opennlp.uima.TokenType";
  public static final String PROBABILITY_FEATURE = "opennlp.uima.ProbabilityFeature";
  public static final String REMOVE_EXISTING = "opennlp.uima.IsRemoveExistingAnnotations";
  public static final String POS_FEATURE = "opennlp.uima.POSFeature";
  public static final String BEAM_SIZE = "opennlp.uima.BeamSize";
  public static final String CHUNK_TYPE = "opennlp.uima.ChunkType";
  public static final String CHUNK_TAG_FEATURE = "opennlp.uima.ChunkTagFeature";
  public static final String NAME_TYPE = "opennlp.uima.NameType";
  public static final String NAME_TYPE_MAP = "opennlp.uima.NameTypeMap";
  public static final String PARSE_TYPE = "opennlp.uima.ParseType";
  public static final String TYPE_FEATURE = "opennlp.uima.TypeFeature";
  public static final String CHILDREN_FEATURE = "opennlp.uima.ChildrenFeature";
  public static final String CONTAINER_TYPE = "opennlp.uima.ContainerType";
  public static final String LEMMA_FEATURE = "opennlp.uima.LemmaFeature";
  public static final String NAME_LABEL_FEATURE = "opennlp.uima.NameLabelFeature";
  public static final String MENTION_TYPE = "opennlp.uima.coref.MentionType";
  public static final String CHAIN_FEATURE = "opennlp.uima.coref.ChainFeature";
  public static final String CATEGORY_TYPE = "opennlp.uima.doccat.CategoryType";
  public static final String CATEGORY_FEATURE = "opennlp.uima.doccat.CategoryFeature";
  public static final String LINK_TYPE = "opennlp.uima.entitylinker.LinkType";
  public static final String DICTIONARY = "opennlp.uima.Dictionary";

  public static final String SENTENCE = "opennlp.uima.Sentence";
  public static final String TOKEN = "opennlp.uima.Token";
  public static final String POS = TOKEN + ":pos";
  public static final String LEMMA = TOKEN + ":lemma";
  public static final String XPOS = TOKEN + ":xpos";
  public static final String CHUNK = "opennlp.uima.Chunk";
  public static final String PARSE = "opennlp.uima.Parse";
  public static final String MENTION = "opennlp.uima.Mention";
  public static final String PERSON = "opennlp.uima.Person";
  public static final String ORGANIZATION = "opennlp.uima.Organization";
  public static final String LOCATION = "opennlp.uima.Location";
  public static final String DATE = "opennlp.uima.Date";
  public static final String TIME = "opennlp.uima.Time";
  public static final String MONEY = "opennlp.uima.Money";
  public static final String PERCENTAGE = "opennlp.uima.Percentage";
  public static final String NAME = "opennlp.uima.Name";
  public static final String CATEGORY = "opennlp.uima.Category";
  public static final String LINK = "opennlp.uima.Link";

  /** The suite's types for people and things, as a value of {@link #NAME_TYPE_MAP}. */
  public static final String PROPER_NAMES =
      "person:" + PERSON + ",organization:" + ORGANIZATION + ",location:" + LOCATION;

  static final String QUANTITIES =
      "date:" + DATE + ",time:" + TIME + ",money:" + MONEY + ",percentage:" + PERCENTAGE;

  public static final String DEFAULT_LANGUAGE = "en";
  public static final String DEFAULT_POS_FEATURE = "pos";
  public static final String DEFAULT_XPOS_FEATURE = "xpos";
  public static final String DEFAULT_LEMMA_FEATURE = "lemma";
  public static final String DEFAULT_CHUNK_TAG_FEATURE = "chunkType";
  public static final String DEFAULT_TYPE_FEATURE = "parseType";
  public static final String DEFAULT_CHILDREN_FEATURE = "children";
  public static final String DEFAULT_CHAIN_FEATURE = "chain";
  public static final String DEFAULT_CATEGORY_FEATURE = "category";
  public static final String ABOUT_TYPE_FEATURE =
      "The String feature of a node for its phrase label or tag.";
  public static final String ABOUT_CHILDREN_FEATURE =
      "The FSArray feature of a node for its children.";
  public static final String ABOUT_LANGUAGE =
      "The language of the default model, which is used when no model is bound.";

  private Names() {}
}
