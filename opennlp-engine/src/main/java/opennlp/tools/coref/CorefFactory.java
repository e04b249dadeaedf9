package opennlp.tools.coref;

import opennlp.tools.util.BaseToolFactory;

/** The factory that a coreference model's manifest names. It has no settings. */
public final class CorefFactory extends BaseToolFactory {
  public CorefFactory() {}

  @Override
  public void validateArtifactMap() {}
}
