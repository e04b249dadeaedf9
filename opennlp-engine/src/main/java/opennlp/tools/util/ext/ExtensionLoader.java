package opennlp.tools.util.ext;

import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import opennlp.engine.container.Extensions;
import opennlp.tools.util.InvalidFormatException;

/** Loads extensions the way that models and tools do. */
public final class ExtensionLoader {
  private ExtensionLoader() {}

  /**
   * Finds an extension by name. It is the first of these:
   *
   * <ol>
   *   <li>a new object of that class, or its {@code INSTANCE} if it has no public constructor;
   *   <li>the {@link ServiceLoader} provider of that class, whose module need not export it;
   *   <li>in an OSGi container, the service with that {@link ExtensionServiceKeys#ID}, which is
   *       waited for.
   * </ol>
   *
   * No code of a class runs unless it is of the given kind.
   *
   * @throws ExtensionNotLoadedException also if the wait is interrupted; the thread's flag is then
   *     set again
   */
  public static <T> T instantiateExtension(Class<T> kind, String name) {
    try {
      return Extensions.createOrShare(kind, name);
    } catch (InvalidFormatException e) {
      throw new ExtensionNotLoadedException(e);
    }
  }

  /**
   * An object of each provider that {@code META-INF/services} or a module declares for a kind.
   *
   * @throws ExtensionNotLoadedException if one of them cannot be loaded
   */
  public static <T> List<T> instantiateExtensions(Class<T> kind) {
    try {
      return Extensions.providers(kind).map(ServiceLoader.Provider::get).toList();
    } catch (ServiceConfigurationError e) {
      throw new ExtensionNotLoadedException(e);
    }
  }

  /**
   * Has no effect, because every package is allowed: the guard here is the kind of a class. Code
   * for Apache OpenNLP 2.5 calls this before it loads its own extensions.
   */
  public static void registerAllowedPackage(String packagePrefix) {}
}
