package opennlp.tools.util.ext;

import opennlp.engine.container.Extensions;

/** An extension is missing, is of the wrong kind, or failed to start. */
public class ExtensionNotLoadedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public ExtensionNotLoadedException(String message) {
    super(message);
  }

  public ExtensionNotLoadedException(Throwable cause) {
    super(cause.getMessage(), cause);
  }

  /** Whether the engine runs as a bundle, where an extension must be registered as a service. */
  public boolean isOSGiEnvironment() {
    return Extensions.runsInOsgi();
  }
}
