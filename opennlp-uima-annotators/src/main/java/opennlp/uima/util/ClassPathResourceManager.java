package opennlp.uima.util;

import java.net.URL;
import org.apache.uima.resource.RelativePathResolver;
import org.apache.uima.resource.impl.RelativePathResolver_impl;
import org.apache.uima.resource.impl.ResourceManager_impl;
import org.jspecify.annotations.Nullable;

/**
 * A resource manager that also looks on the class path for a URL such as {@code file:en-sent.bin}.
 * Descriptors for older releases of UIMA rely on that; UIMA 3.6.1 searches the data path alone.
 */
@SuppressWarnings({"unchecked", "overrides"}) // Both are about methods of the superclass.
public final class ClassPathResourceManager extends ResourceManager_impl {
  private static final String FILE = "file:";

  private final RelativePathResolver resolver =
      new RelativePathResolver_impl() {
        @Override
        public @Nullable URL resolveRelativePath(String name) {
          URL found = super.resolveRelativePath(name);
          return found == null && name != null && name.startsWith(FILE)
              ? super.resolveRelativePath(name.substring(FILE.length()))
              : found;
        }
      };

  @Override
  protected RelativePathResolver getRelativePathResolver() {
    return resolver;
  }
}
