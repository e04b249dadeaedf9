package opennlp.tools.util.ext;

/** The properties with which a bundle registers an extension as an OSGi service. */
public final class ExtensionServiceKeys {
  /** The name that the extension is asked for by. The misspelling is compiled into bundles. */
  public static final String ID = "OPENLP_EXTENSION_ID";

  private ExtensionServiceKeys() {}
}
