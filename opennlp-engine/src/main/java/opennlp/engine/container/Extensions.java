package opennlp.engine.container;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;
import opennlp.engine.text.Chars;
import opennlp.engine.text.Notices;
import opennlp.tools.util.InvalidFormatException;
import org.jspecify.annotations.Nullable;

/**
 * Creates the extensions that users and untrusted files name. A name is looked up as a class, then
 * among the providers of {@link ServiceLoader}, then, in an OSGi container, among the services.
 */
public final class Extensions {
  private Extensions() {}

  /**
   * An object for the caller alone: a factory is tied to one model, so an OSGi service only lends
   * its class. No code of a class runs, not even its static initialiser, unless it is of the kind.
   */
  public static <T> T create(Class<T> kind, String name) throws InvalidFormatException {
    return find(kind, name, false);
  }

  /** The same, but an OSGi service or a singleton's {@code INSTANCE} is returned as it is. */
  public static <T> T createOrShare(Class<T> kind, String name) throws InvalidFormatException {
    return find(kind, name, true);
  }

  private static <T> T find(Class<T> kind, String name, boolean share)
      throws InvalidFormatException {
    InvalidFormatException failure;
    try {
      Class<?> found = load(kind, name);
      T singleton = share ? singleton(kind, found) : null;
      return singleton != null ? singleton : create(kind, found);
    } catch (InvalidFormatException e) {
      if (e.getCause() instanceof InvocationTargetException) {
        throw e;
      }
      failure = e;
    }
    try {
      Optional<ServiceLoader.Provider<T>> provider =
          providers(kind).filter(each -> each.type().getName().equals(name)).findFirst();
      if (provider.isPresent()) {
        return provider.get().get();
      }
    } catch (ServiceConfigurationError e) {
      failure = new InvalidFormatException(failure.getMessage() + " Also, " + e.getMessage(), e);
    }
    if (!runsInOsgi()) {
      throw failure;
    }
    T service = OsgiServices.await(kind, name);
    return share ? service : create(kind, service.getClass());
  }

  /**
   * The declared providers of a kind, each class once. The stream throws {@link
   * ServiceConfigurationError} at a faulty declaration.
   */
  public static <T> Stream<ServiceLoader.Provider<T>> providers(Class<T> kind) {
    Extensions.class.getModule().addUses(kind);
    Set<Class<?>> seen = new HashSet<>();
    return loaders(kind).stream()
        .flatMap(loader -> ServiceLoader.load(kind, loader).stream())
        .filter(provider -> seen.add(provider.type()));
  }

  /** Whether this jar was loaded as a bundle. Only then may a class of OSGi be touched. */
  public static boolean runsInOsgi() {
    ClassLoader loader = Extensions.class.getClassLoader();
    try {
      return Class.forName("org.osgi.framework.BundleReference", false, loader).isInstance(loader);
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  /**
   * Where to look. A loader that has its own copy of the kind is left out, such as the host's for
   * an engine inside a PEAR: nothing in it can be of this kind.
   */
  private static List<ClassLoader> loaders(Class<?> kind) {
    return Stream.of(
            Extensions.class.getClassLoader(),
            Thread.currentThread().getContextClassLoader(),
            kind.getClassLoader())
        .filter(loader -> loader != null && sees(loader, kind))
        .distinct()
        .toList();
  }

  private static boolean sees(ClassLoader loader, Class<?> kind) {
    try {
      return Class.forName(kind.getName(), false, loader).equals(kind);
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  private static Class<?> load(Class<?> kind, String className) throws InvalidFormatException {
    Throwable cause = new ClassNotFoundException(className);
    for (ClassLoader loader : loaders(kind)) {
      try {
        return Class.forName(className, false, loader);
      } catch (ClassNotFoundException | LinkageError e) {
        cause = cause instanceof LinkageError ? cause : e;
      }
    }
    throw new InvalidFormatException(
        "The class "
            + Chars.quote(className)
            + " cannot be loaded. Put the jar that holds it on the class path.",
        cause);
  }

  /** The public {@code INSTANCE} of a class of this kind that has no public constructor. */
  private static <T> @Nullable T singleton(Class<T> kind, Class<?> found) {
    if (!kind.isAssignableFrom(found) || found.getConstructors().length > 0) {
      return null;
    }
    try {
      Field field = found.getField("INSTANCE");
      return Modifier.isStatic(field.getModifiers()) && found.isInstance(field.get(null))
          ? kind.cast(field.get(null))
          : null;
    } catch (ReflectiveOperationException e) {
      return null;
    }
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
}
