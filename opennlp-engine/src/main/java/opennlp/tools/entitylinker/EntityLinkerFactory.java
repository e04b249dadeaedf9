package opennlp.tools.entitylinker;

import java.io.IOException;
import opennlp.engine.container.Extensions;
import opennlp.tools.util.InvalidFormatException;

/** Makes the linker that a configuration names. Each call makes and initialises a new one. */
public final class EntityLinkerFactory {
  static final String KEY = "linker";

  private EntityLinkerFactory() {}

  /**
   * The linker whose class the property {@code linker.TYPE} names.
   *
   * @throws IllegalArgumentException if there is no such property
   */
  public static EntityLinker<?> getLinker(String entityType, EntityLinkerProperties properties)
      throws IOException {
    return create(KEY + "." + entityType, properties);
  }

  /**
   * The linker whose class the property {@code linker} names.
   *
   * @throws IllegalArgumentException if there is no such property
   */
  public static EntityLinker<?> getLinker(EntityLinkerProperties properties) throws IOException {
    return create(KEY, properties);
  }

  private static EntityLinker<?> create(String key, EntityLinkerProperties properties)
      throws IOException {
    String className = properties.value(key);
    if (className.isEmpty()) {
      throw new IllegalArgumentException(
          properties.name()
              + ": The property "
              + key
              + " names no class. Add a line such as "
              + key
              + "="
              + GazetteerLinker.class.getName());
    }
    EntityLinker<?> linker;
    try {
      linker = Extensions.create(EntityLinker.class, className);
    } catch (InvalidFormatException e) {
      throw new InvalidFormatException(properties.name() + ": " + e.getMessage(), e);
    }
    linker.init(properties);
    return linker;
  }
}
