package opennlp.engine.container;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import opennlp.engine.text.Chars;
import opennlp.tools.util.InvalidFormatException;

/** Creates objects of the classes that untrusted files name. */
public final class Extensions {
  private Extensions() {}

  /** No code of the class runs, not even its static initialiser, unless it is of the given kind. */
  public static <T> T create(Class<T> kind, String className) throws InvalidFormatException {
    Class<?> found = find(className);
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
