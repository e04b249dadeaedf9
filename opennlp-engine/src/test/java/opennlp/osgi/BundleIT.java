package opennlp.osgi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import opennlp.tools.util.Span;
import org.apache.felix.framework.FrameworkFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;

/** The packaged jar in Apache Felix, with a client's bundle and one that has the extensions. */
class BundleIT {
  private static final String LONG = "600000";

  @TempDir Path storage;
  private Framework felix;
  private Bundle engine;
  private Bundle client;
  private Bundle extensions;

  private void launch(String timeout) throws Exception {
    felix =
        new FrameworkFactory()
            .newFramework(
                Map.of(
                    Constants.FRAMEWORK_STORAGE,
                    storage.toString(),
                    "felix.bootdelegation.implicit",
                    "false",
                    "felix.service.urlhandlers",
                    "false",
                    "opennlp.extension.timeout",
                    timeout));
    felix.start();
    String jar = Span.class.getProtectionDomain().getCodeSource().getLocation().toString();
    engine = felix.getBundleContext().installBundle(jar);
    engine.start();
    client = install("client");
    extensions = install("extensions");
  }

  private Bundle install(String name) throws Exception {
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    headers.putValue(Constants.BUNDLE_MANIFESTVERSION, "2");
    headers.putValue(Constants.BUNDLE_SYMBOLICNAME, name);
    headers.putValue(Constants.BUNDLE_ACTIVATOR, UsersBundle.class.getName());
    headers.putValue(
        Constants.IMPORT_PACKAGE,
        "org.osgi.framework,opennlp.tools.postag;opennlp.tools.tokenize;opennlp.tools.util;"
            + "opennlp.tools.util.ext;opennlp.tools.util.model;version=\"[2.1,3)\"");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
      for (Class<?> type : UsersBundle.class.getNestMembers()) {
        String file = type.getName().replace('.', '/') + ".class";
        jar.putNextEntry(new JarEntry(file));
        try (InputStream in = type.getResourceAsStream("/" + file)) {
          in.transferTo(jar);
        }
      }
    }
    return felix
        .getBundleContext()
        .installBundle(name, new ByteArrayInputStream(bytes.toByteArray()));
  }

  @AfterEach
  void stop() throws Exception {
    felix.stop();
    felix.waitForStop(0);
  }

  @SuppressWarnings("unchecked")
  private <T> T inClient(Class<? extends T> type) throws Exception {
    return (T) client.loadClass(type.getName()).getConstructor().newInstance();
  }

  private String tokenize(String id) throws Exception {
    return this.<Function<String, String>>inClient(UsersBundle.Tokenize.class).apply(id);
  }

  /** Returns a thread that has begun to wait in its task. */
  private static Thread waitingIn(FutureTask<String> task) throws InterruptedException {
    Thread thread = new Thread(task);
    thread.start();
    while (thread.isAlive() && thread.getState() != Thread.State.TIMED_WAITING) {
      Thread.sleep(1);
    }
    return thread;
  }

  @Test
  void theBundleHasThePeersNameAndHidesTheInnerRing() throws Exception {
    launch("0");

    assertThat(engine.getSymbolicName()).isEqualTo("org.apache.opennlp.tools");
    assertThat(engine.getHeaders().get(Constants.EXPORT_PACKAGE))
        .contains("opennlp.tools.parser.lang.es;")
        .doesNotContain("opennlp.engine");
    assertThat(tokenize("opennlp.tools.tokenize.SimpleTokenizer")).isEqualTo("well|-|known");
    assertThatThrownBy(() -> client.loadClass("opennlp.engine.text.Chars"))
        .isInstanceOf(ClassNotFoundException.class);
  }

  @Test
  void aServiceIsWaitedFor() throws Exception {
    launch(LONG);
    FutureTask<String> tokens = new FutureTask<>(() -> tokenize(UsersBundle.TOKENIZER));
    waitingIn(tokens);
    assertThat(tokens).isNotDone();

    extensions.start();

    assertThat(tokens.get()).isEqualTo("well|known");
  }

  @Test
  void theWaitEndsAtTheTimeOutAndAnIdIsNoPattern() throws Exception {
    launch("20");
    extensions.start();

    assertThat(tokenize("org.test.*"))
        .startsWith("osgi=true No OSGi service opennlp.tools.tokenize.Tokenizer")
        .contains("org.test.*", "20 ms");
  }

  @Test
  void anInterruptEndsTheWaitAndIsKept() throws Exception {
    launch(LONG);
    FutureTask<String> answer =
        new FutureTask<>(() -> tokenize(UsersBundle.TOKENIZER) + " " + Thread.interrupted());

    waitingIn(answer).interrupt();

    assertThat(answer.get()).endsWith("was interrupted. true");
  }

  @Test
  void eachModelGetsItsOwnObjectOfAFactoryService() throws Exception {
    launch("0");
    extensions.start();

    List<Object> found = this.<Callable<List<Object>>>inClient(UsersBundle.Tag.class).call();

    assertThat(found.get(0)).isEqualTo("N V");
    assertThat(found.get(1))
        .isInstanceOf(extensions.loadClass(UsersBundle.Factory.class.getName()))
        .isNotSameAs(found.get(2));
  }

  @Test
  void aStoppedEngineAndABadTimeOutAreNamed() throws Exception {
    launch("soon");
    assertThat(tokenize(UsersBundle.TOKENIZER)).contains("must be a number of milliseconds");

    engine.stop();
    assertThat(tokenize(UsersBundle.TOKENIZER)).contains("Start the bundle org.apache.opennlp");
  }
}
