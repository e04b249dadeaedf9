package opennlp.uima.internal;

import java.io.IOException;
import java.net.URL;
import java.util.Enumeration;
import org.apache.uima.UimaContext;
import org.apache.uima.UimaContextAdmin;
import org.apache.uima.UimaContextHolder;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;

/**
 * Lets the engine see the classes of a PEAR, or of a resource manager's extension class path. The
 * engine asks the thread's class loader for a user's class, and UIMA never sets that.
 */
public final class ExtensionPath extends ClassLoader {
  private final ClassLoader host;

  /** Work that may load a factory, a feature generator or a linker by its name. */
  public interface Work<E extends Exception> {
    void run() throws IOException, E;
  }

  /** Searches in UIMA's order: the extensions, and then what the thread saw before. */
  private ExtensionPath(ClassLoader extensions, ClassLoader host) {
    super(extensions);
    this.host = host;
  }

  /** Serves a resource's {@code load}, to which UIMA gives the context only through the thread. */
  public static void whileLoading(Work<ResourceInitializationException> work)
      throws IOException, ResourceInitializationException {
    during(UimaContextHolder.getContext(), work);
  }

  public static <E extends Exception> void during(@Nullable UimaContext context, Work<E> work)
      throws IOException, E {
    ClassLoader extensions =
        context instanceof UimaContextAdmin admin
            ? admin.getResourceManager().getExtensionClassLoader()
            : null;
    Thread thread = Thread.currentThread();
    ClassLoader host = thread.getContextClassLoader();
    try {
      if (extensions != null) {
        thread.setContextClassLoader(
            host == null ? extensions : new ExtensionPath(extensions, host));
      }
      work.run();
    } finally {
      thread.setContextClassLoader(host);
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    return host.loadClass(name);
  }

  @Override
  protected @Nullable URL findResource(String name) {
    return host.getResource(name);
  }

  @Override
  protected Enumeration<URL> findResources(String name) throws IOException {
    return host.getResources(name);
  }
}
