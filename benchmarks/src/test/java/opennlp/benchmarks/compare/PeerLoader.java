package opennlp.benchmarks.compare;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import opennlp.benchmarks.side.BuildFolder;
import opennlp.benchmarks.side.Side;

/** Takes the API from the peer's jar alone, defines the calls anew, and shares everything else. */
final class PeerLoader extends URLClassLoader {
  private static final List<String> OWN_PACKAGES =
      List.of("opennlp.tools.", "opennlp.engine.", "opennlp.uima.", "opennlp.benchmarks.calls.");
  private static final Map<Side, PeerLoader> LOADERS = new ConcurrentHashMap<>();

  private PeerLoader(Side side) {
    super(side.label(), urls(side), PeerLoader.class.getClassLoader());
  }

  /** Returns the same call or trainer, linked against a side. */
  @SuppressWarnings("unchecked")
  static <C extends Serializable> C carry(C call, Side side)
      throws IOException, ClassNotFoundException {
    if (side == Side.OURS) {
      return call;
    }
    PeerLoader loader = LOADERS.computeIfAbsent(side, PeerLoader::new);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(call);
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())) {
          @Override
          protected Class<?> resolveClass(ObjectStreamClass type) throws ClassNotFoundException {
            return Class.forName(type.getName(), false, loader);
          }
        }) {
      Object carried = in.readObject();
      if (carried.getClass().getClassLoader() != loader) {
        throw new IllegalArgumentException(
            call + " would run our code on both sides. Define it in opennlp.benchmarks.calls.");
      }
      return (C) carried;
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (OWN_PACKAGES.stream().noneMatch(name::startsWith)) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : findClass(name);
    }
  }

  @Override
  public URL getResource(String name) {
    URL own = findResource(name);
    return own != null ? own : super.getResource(name);
  }

  private static URL[] urls(Side side) {
    try {
      List<URL> urls = new ArrayList<>();
      for (Path jar : side.code()) {
        urls.add(jar.toUri().toURL());
      }
      urls.add(BuildFolder.origin(PeerLoader.class).toUri().toURL());
      return urls.toArray(URL[]::new);
    } catch (IOException e) {
      throw new IllegalStateException(e);
    }
  }
}
