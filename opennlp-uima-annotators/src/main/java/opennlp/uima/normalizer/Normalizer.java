package opennlp.uima.normalizer;

import java.io.IOException;
import java.io.InputStream;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import opennlp.engine.text.DictionaryXml;
import opennlp.uima.internal.Annotations;
import opennlp.uima.internal.Failures;
import opennlp.uima.internal.FileParameter;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.LayoutAnnotator;
import opennlp.uima.internal.Names;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.text.AnnotationFS;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;

/**
 * Stores the value of each name in a feature: its text, or what a dictionary gives for that. For a
 * numeric feature, that must start with a number as the document's language writes it.
 */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT and resolve.
@ResourceMetaData(
    name = "Normalizer",
    description = "Stores the value of each name in a feature, as a number or a string.")
@TypeCapability(inputs = Names.PERCENTAGE, outputs = Names.PERCENTAGE + ":amount")
public class Normalizer extends LayoutAnnotator {
  public static final String PARAM_NAME_TYPE = Names.NAME_TYPE;
  public static final String PARAM_STRUCTURE_FEATURE = "opennlp.uima.normalizer.StructureFeature";
  public static final String PARAM_DICTIONARY = Names.DICTIONARY;
  public static final String PARAM_LANGUAGE = Names.LANGUAGE;

  private static final Set<Locale> NUMBER_LOCALES =
      Set.copyOf(List.of(NumberFormat.getAvailableLocales()));

  @ConfigurationParameter(
      name = PARAM_NAME_TYPE,
      defaultValue = Names.PERCENTAGE,
      description = "The type of the names.")
  private String nameTypeName;

  @ConfigurationParameter(
      name = PARAM_STRUCTURE_FEATURE,
      defaultValue = "amount",
      description = "The String or numeric feature of a name that receives its value.")
  private String featureName;

  @ConfigurationParameter(
      name = PARAM_DICTIONARY,
      mandatory = false,
      description =
          "A file of dictionary XML whose entries have one token, the whole text of a name, and the attribute value.")
  private @Nullable String file;

  @ConfigurationParameter(
      name = PARAM_LANGUAGE,
      defaultValue = Names.DEFAULT_LANGUAGE,
      mandatory = false,
      description =
          "The language of numbers in a document that has no known language. Unset means that only documents with a plain code, such as en, are read.")
  private String language;

  private record Values(Map<String, String> byText) {}

  private Map<String, String> values;
  private @Nullable Locale fallback;
  private Type nameType;
  private Feature feature;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    values = Map.of();
    fallback = null;
    if (file != null) {
      values =
          new FileParameter(PARAM_DICTIONARY, file)
              .load(context, Values.class, Normalizer::read)
              .byText();
    }
    // Descriptors written for Apache OpenNLP lack the parameter and keep their answers.
    if (context.getConfigParameterValue(PARAM_LANGUAGE) != null) {
      fallback = known(language);
      if (fallback == null) {
        throw Failures.wrongParameter(
            PARAM_LANGUAGE,
            language,
            "Java has no number format for it. Give a tag such as en or de-CH.",
            null);
      }
    }
  }

  private static Values read(InputStream in) throws IOException {
    Map<String, String> values = new HashMap<>();
    DictionaryXml.read(
        in,
        (tokens, entry) -> {
          String value = entry.attributes().get("value");
          if (value == null) {
            throw entry.error("This <entry> has no value. Write <entry value=\"12\">.");
          }
          if (tokens.length == 1) {
            values.put(tokens[0], value);
          }
        });
    return new Values(values);
  }

  private static @Nullable Locale known(String tag) {
    Locale locale = Locale.forLanguageTag(tag.replace('_', '-'));
    Locale plain = Locale.forLanguageTag(locale.getLanguage());
    return !locale.getLanguage().isEmpty() && NUMBER_LOCALES.contains(plain) ? locale : null;
  }

  @Override
  protected void resolve(Layout layout) throws AnalysisEngineProcessException {
    nameType = layout.type(PARAM_NAME_TYPE, nameTypeName);
    feature =
        layout
            .schema()
            .feature(
                PARAM_STRUCTURE_FEATURE,
                nameType,
                featureName,
                List.of(
                    CAS.TYPE_NAME_STRING,
                    CAS.TYPE_NAME_BYTE,
                    CAS.TYPE_NAME_SHORT,
                    CAS.TYPE_NAME_INTEGER,
                    CAS.TYPE_NAME_LONG,
                    CAS.TYPE_NAME_FLOAT,
                    CAS.TYPE_NAME_DOUBLE));
  }

  @Override
  protected final void annotateView(CAS cas) {
    Locale locale =
        cas.getDocumentText() == null
            ? null
            : localeOf(Objects.requireNonNullElse(cas.getDocumentLanguage(), ""));
    if (locale == null) {
      return;
    }
    NumberFormat numbers = NumberFormat.getInstance(locale);
    for (AnnotationFS name : Annotations.of(cas, nameType)) {
      String text = name.getCoveredText();
      String value = values.getOrDefault(text, text);
      if (feature.getRange().isStringOrStringSubtype()) {
        name.setStringValue(feature, value);
      } else {
        Number number = numbers.parse(value.trim().replace(" ", ""), new ParsePosition(0));
        if (number != null) {
          write(name, number);
        }
      }
    }
  }

  private @Nullable Locale localeOf(String documentLanguage) {
    Locale own = known(documentLanguage);
    if (own == null) {
      return fallback;
    }
    return fallback != null || own.getLanguage().equals(documentLanguage) ? own : null;
  }

  private void write(AnnotationFS name, Number number) {
    switch (feature.getRange().getName()) {
      case CAS.TYPE_NAME_BYTE -> name.setByteValue(feature, number.byteValue());
      case CAS.TYPE_NAME_SHORT -> name.setShortValue(feature, number.shortValue());
      case CAS.TYPE_NAME_INTEGER -> name.setIntValue(feature, number.intValue());
      case CAS.TYPE_NAME_LONG -> name.setLongValue(feature, number.longValue());
      case CAS.TYPE_NAME_FLOAT -> name.setFloatValue(feature, number.floatValue());
      default -> name.setDoubleValue(feature, number.doubleValue());
    }
  }
}
