package opennlp.dkpro.internal;

/** The names of DKPro Core's types. */
public final class Types {
  private static final String API = "de.tudarmstadt.ukp.dkpro.core.api.";
  static final String NER = API + "ner.type.";

  public static final String SENTENCE = API + "segmentation.type.Sentence";
  public static final String TOKEN = API + "segmentation.type.Token";
  public static final String LEMMA = API + "segmentation.type.Lemma";
  public static final String POS = API + "lexmorph.type.pos.POS";
  public static final String CHUNK = API + "syntax.type.chunk.Chunk";
  public static final String CONSTITUENT = API + "syntax.type.constituent.Constituent";
  public static final String NAMED_ENTITY = NER + "NamedEntity";
  public static final String CHAIN = API + "coref.type.CoreferenceChain";
  public static final String LINK = API + "coref.type.CoreferenceLink";

  private Types() {}
}
