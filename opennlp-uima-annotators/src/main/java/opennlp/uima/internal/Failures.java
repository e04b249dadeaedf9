package opennlp.uima.internal;

import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;

/** Makes UIMA's exceptions carry a plain message. They accept only keys into a message bundle. */
public final class Failures {
  private static final String BUNDLE = "opennlp.uima.internal.messages";
  private static final String KEY = "verbatim";

  private Failures() {}

  public static ResourceInitializationException atStart(String message, @Nullable Throwable cause) {
    return new ResourceInitializationException(BUNDLE, KEY, new Object[] {message}, cause);
  }

  /** Takes sentences that say what is wrong with the value, or what to give in its place. */
  public static ResourceInitializationException wrongParameter(
      String parameter, @Nullable Object value, String remedy, @Nullable Throwable cause) {
    return atStart("Parameter " + parameter + " is \"" + value + "\". " + remedy, cause);
  }

  public static AnalysisEngineProcessException inProcess(String message) {
    return new AnalysisEngineProcessException(BUNDLE, KEY, new Object[] {message});
  }

  /** Returns the plain message inside UIMA's general ones, or else that of their cause. */
  public static String explain(Throwable failure) {
    Throwable cause = failure;
    while (cause instanceof UIMAException wrapper
        && !BUNDLE.equals(wrapper.getResourceBundleName())
        && wrapper.getCause() != null) {
      cause = wrapper.getCause();
    }
    return cause.getMessage() == null ? cause.toString() : cause.getMessage();
  }
}
