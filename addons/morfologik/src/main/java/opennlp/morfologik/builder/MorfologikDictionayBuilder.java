package opennlp.morfologik.builder;

/** {@link MorfologikDictionaryBuilder}, as the OpenNLP manual spells it. */
public class MorfologikDictionayBuilder extends MorfologikDictionaryBuilder {
  public MorfologikDictionayBuilder() {}
}
