package opennlp.engine.container;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.stream.Stream;
import opennlp.engine.text.Chars;
import opennlp.engine.text.Notices;
import opennlp.tools.util.InvalidFormatException;
import org.jspecify.annotations.Nullable;

/** Creates objects of the classes that untrusted files name. */
public final class Extensions {
  private Extensions() {}

  /** No code of the class runs, not even its static initialiser, unless it is of the given kind. */
  public static <T> T create(Class<T> kind, String className) throws InvalidFormatException {
    return create(kind, find(className));
  }

  static <T> T create(Class<T> kind, Class<?> found) throws InvalidFormatException {
    String className = found.getName();
    if (!kind.isAssignableFrom(found)) {
      throw new InvalidFormatException(
          "The class "
              + className
              + " is named where a "
              + kind.getSimpleName()
              + " belongs, but it is none.");
    }
    try {
      Constructor<? extends T> constructor = found.asSubclass(kind).getDeclaredConstructor();
      constructor.trySetAccessible();
      return constructor.newInstance();
    } catch (InvocationTargetException e) {
      throw new InvalidFormatException(
          "The constructor of " + className + " failed: " + e.getCause(), e);
    } catch (ReflectiveOperationException e) {
      throw new InvalidFormatException(
          "The class "
              + className
              + " cannot be created. Make it public, with a public constructor without parameters.",
          e);
    }
  }

  /** An object of the named subclass, or of the kind itself for null. */
  public static <T> T createOrDefault(Class<T> kind, @Nullable String subclassName)
      throws InvalidFormatException {
    return subclassName == null ? create(kind, kind) : create(kind, subclassName);
  }

  /** Warns if a model names a class that loading the model could not create. */
  public static void warnUnlessCreatable(Class<?> type) {
    if (type.isHidden()
        || Stream.of(type.getDeclaredConstructors())
            .noneMatch(constructor -> constructor.getParameterCount() == 0)) {
      Notices.warn(
          "Once saved, this model cannot be loaded: give "
              + type.getName()
              + " a name and a constructor without parameters.");
    }
  }

  private static Class<?> find(String className) throws InvalidFormatException {
    try {
      try {
        return Class.forName(className, false, Extensions.class.getClassLoader());
      } catch (ClassNotFoundException e) {
        return Class.forName(className, false, Thread.currentThread().getContextClassLoader());
      }
    } catch (ClassNotFoundException | LinkageError e) {
      throw new InvalidFormatException(
          "The class "
              + Chars.quote(className)
              + " cannot be loaded. Put the jar that holds it on the class path.",
          e);
    }
  }
}
