package opennlp.tools.official;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import opennlp.engine.text.Chars;
import opennlp.tools.langdetect.LanguageDetectorModel;
import opennlp.tools.lemmatizer.LemmatizerModel;
import opennlp.tools.postag.POSModel;
import opennlp.tools.sentdetect.SentenceModel;
import opennlp.tools.tokenize.TokenizerModel;
import opennlp.tools.util.model.BaseModel;
import org.jspecify.annotations.Nullable;

/**
 * Loads a model from an {@code org.apache.opennlp:opennlp-models-*} jar on the class path. Nothing
 * is downloaded. Each call loads a copy, so keep and share the result.
 *
 * <pre>{@code
 * POSModel model = OfficialModels.load(POSModel.class, "en");
 * }</pre>
 */
public final class OfficialModels {
  /** How the jars call a task: in the name of the artifact, and in that of the model file. */
  private record Task(String artifact, String fileMark) {
    boolean hasLanguage() {
      return !artifact.equals("langdetect");
    }
  }

  private static final Map<Class<?>, Task> TASKS =
      Map.of(
          SentenceModel.class, new Task("sentdetect", "-sentence-"),
          TokenizerModel.class, new Task("tokenizer", "-tokens-"),
          POSModel.class, new Task("pos", "-pos-"),
          LemmatizerModel.class, new Task("lemmatizer", "-lemmas-"),
          LanguageDetectorModel.class, new Task("langdetect", "langdetect-"));

  private OfficialModels() {}

  /** Loads the model of a language, from the thread's class loader or that of this library. */
  public static <M extends BaseModel> M load(Class<M> type, String language) throws IOException {
    return load(type, language, Thread.currentThread().getContextClassLoader());
  }

  /** Loads the model that {@link #locate} finds. */
  public static <M extends BaseModel> M load(
      Class<M> type, String language, @Nullable ClassLoader loader) throws IOException {
    URL url = locate(type, language, loader);
    try {
      return type.getConstructor(URL.class).newInstance(url);
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof IOException cause
          ? cause
          : new IOException(url + " cannot be loaded.", e);
    }
  }

  /**
   * Finds a model file.
   *
   * @param language such as {@code en}, {@code eng} or {@code en-GB}; the language detector has one
   *     model for all
   * @param loader searched before the loader of this library
   * @throws FileNotFoundException with the name of the artifact to add, if there is no such model
   */
  public static URL locate(
      Class<? extends BaseModel> type, String language, @Nullable ClassLoader loader)
      throws IOException {
    Task task = TASKS.get(type);
    if (task == null) {
      throw new FileNotFoundException(
          "There is no official " + type.getSimpleName() + ". Load one from a file.");
    }
    String code = twoLetterCode(language);
    for (ClassLoader candidate : Arrays.asList(loader, OfficialModels.class.getClassLoader())) {
      URL found = candidate == null ? null : search(candidate, task, code);
      if (found != null) {
        return found;
      }
    }
    throw new FileNotFoundException(
        "No official "
            + type.getSimpleName()
            + (task.hasLanguage() ? " for the language " + Chars.quote(language) : "")
            + " is on the class path. Add the Maven artifact org.apache.opennlp:opennlp-models-"
            + task.artifact()
            + (task.hasLanguage() ? "-" + code : "")
            + ".");
  }

  private static @Nullable URL search(ClassLoader loader, Task task, String language)
      throws IOException {
    for (URL description : Collections.list(loader.getResources("model.properties"))) {
      Properties properties = new Properties();
      try (InputStream in = description.openStream()) {
        properties.load(in);
      }
      String file = properties.getProperty("model.name", "");
      if (file.contains(task.fileMark())
          && (!task.hasLanguage() || language.equals(properties.getProperty("model.language")))) {
        return loader.getResource(file);
      }
    }
    return null;
  }

  private static String twoLetterCode(String language) {
    String code = language.toLowerCase(Locale.ROOT).split("[-_]", -1)[0];
    if (code.length() == 3) {
      for (String twoLetters : Locale.getISOLanguages()) {
        if (Locale.forLanguageTag(twoLetters).getISO3Language().equals(code)) {
          return Locale.forLanguageTag(twoLetters).getLanguage();
        }
      }
    }
    return code;
  }
}
