package opennlp.osgi;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSSample;
import opennlp.tools.postag.POSTaggerFactory;
import opennlp.tools.postag.POSTaggerME;
import opennlp.tools.tokenize.Tokenizer;
import opennlp.tools.util.CollectionObjectStream;
import opennlp.tools.util.Span;
import opennlp.tools.util.TrainingParameters;
import opennlp.tools.util.ext.ExtensionLoader;
import opennlp.tools.util.ext.ExtensionNotLoadedException;
import opennlp.tools.util.ext.ExtensionServiceKeys;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** The code of the bundles that {@link BundleIT} makes. It talks to them through JDK types. */
public final class UsersBundle implements BundleActivator {
  static final String TOKENIZER = "org.test.SuperTokenizer";

  @Override
  public void start(BundleContext context) {
    register(context, Tokenizer.class, new Cutter("-"), TOKENIZER);
    register(context, POSTaggerFactory.class, new Factory(), Factory.class.getName());
  }

  private static void register(BundleContext context, Class<?> kind, Object service, String id) {
    context.registerService(
        kind.getName(), service, FrameworkUtil.asDictionary(Map.of(ExtensionServiceKeys.ID, id)));
  }

  @Override
  public void stop(BundleContext context) {}

  private record Cutter(String mark) implements Tokenizer {
    @Override
    public String[] tokenize(String text) {
      return Span.spansToStrings(tokenizePos(text), text);
    }

    @Override
    public Span[] tokenizePos(String text) {
      int at = text.indexOf(mark);
      return new Span[] {new Span(0, at), new Span(at + 1, text.length())};
    }
  }

  /** A factory that the engine's bundle cannot see. */
  public static final class Factory extends POSTaggerFactory {}

  /** Tokenizes with the extension of an ID, or says why not. */
  public static final class Tokenize implements Function<String, String> {
    @Override
    public String apply(String id) {
      try {
        Tokenizer tokenizer = ExtensionLoader.instantiateExtension(Tokenizer.class, id);
        return String.join("|", tokenizer.tokenize("well-known"));
      } catch (ExtensionNotLoadedException e) {
        return "osgi=" + e.isOSGiEnvironment() + " " + e.getMessage();
      }
    }
  }

  /** Saves a model with the factory, and loads it twice. */
  public static final class Tag implements Callable<List<Object>> {
    @Override
    public List<Object> call() throws IOException {
      String[] words = {"Dogs", "bark"};
      var samples = Collections.nCopies(9, new POSSample(words, new String[] {"N", "V"}));
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      POSTaggerME.train(
              "en", new CollectionObjectStream<>(samples), new TrainingParameters(), new Factory())
          .serialize(file);
      POSModel one = new POSModel(new ByteArrayInputStream(file.toByteArray()));
      POSModel other = new POSModel(new ByteArrayInputStream(file.toByteArray()));
      return List.of(
          String.join(" ", new POSTaggerME(one).tag(words)), one.getFactory(), other.getFactory());
    }
  }
}
