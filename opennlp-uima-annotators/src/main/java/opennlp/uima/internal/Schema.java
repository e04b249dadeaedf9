package opennlp.uima.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.TypeSystem;
import org.jspecify.annotations.Nullable;

/** Resolves the type and feature names in an annotator's parameters, and explains a wrong one. */
public final class Schema {
  private final TypeSystem types;
  private final String annotator;

  public Schema(TypeSystem types, String annotator) {
    this.types = types;
    this.annotator = annotator;
  }

  public Type type(String parameter, String name) throws AnalysisEngineProcessException {
    Type type = types.getType(name);
    if (type == null) {
      throw wrong(
          parameter,
          name,
          "the type system has no such type. Give the full name of a type that the descriptor imports");
    }
    return type;
  }

  public Type annotationType(String parameter, String name) throws AnalysisEngineProcessException {
    Type type = type(parameter, name);
    if (!types.subsumes(types.getType(CAS.TYPE_NAME_ANNOTATION), type)) {
      throw wrong(
          parameter,
          name,
          "that type has no offsets. Name a subtype of " + CAS.TYPE_NAME_ANNOTATION);
    }
    return type;
  }

  /** Returns the layer whose labels are in a String feature of the owner. */
  public LabelLayer labels(String parameter, Type owner, String name)
      throws AnalysisEngineProcessException {
    return new FeatureLayer(feature(parameter, owner, name, CAS.TYPE_NAME_STRING));
  }

  /** Returns the feature for probabilities, or null if the parameter is not set. */
  public @Nullable Feature probability(Type owner, @Nullable String name)
      throws AnalysisEngineProcessException {
    return name == null
        ? null
        : feature(Names.PROBABILITY_FEATURE, owner, name, CAS.TYPE_NAME_DOUBLE);
  }

  /** Returns the feature that a parameter names. */
  public Feature feature(String parameter, Type owner, String name, String rangeName)
      throws AnalysisEngineProcessException {
    return feature(parameter, owner, name, List.of(rangeName));
  }

  /** The same for a feature that may have any of several ranges. */
  public Feature feature(String parameter, Type owner, String name, List<String> rangeNames)
      throws AnalysisEngineProcessException {
    return feature(parameter, name, owner, name, rangeNames);
  }

  /** Returns a feature that the type which a parameter names must have. */
  public Feature fixedFeature(String parameter, Type owner, String name, String rangeName)
      throws AnalysisEngineProcessException {
    return feature(parameter, owner.getName(), owner, name, List.of(rangeName));
  }

  private Feature feature(
      String parameter, String value, Type owner, String name, List<String> rangeNames)
      throws AnalysisEngineProcessException {
    List<Type> ranges = rangeNames.stream().map(types::getType).toList();
    List<Feature> fitting =
        owner.getFeatures().stream()
            // The offsets are Integer features too, but no place for a value.
            .filter(f -> !f.getDomain().getName().equals(CAS.TYPE_NAME_ANNOTATION))
            .filter(f -> ranges.stream().anyMatch(range -> types.subsumes(range, f.getRange())))
            .toList();
    Feature feature = owner.getFeatureByBaseName(name);
    if (feature == null || !fitting.contains(feature)) {
      List<String> choices = fitting.stream().map(Feature::getShortName).toList();
      throw wrong(
          parameter,
          value,
          owner.getName()
              + " has no "
              + ranges.stream().map(Type::getShortName).collect(Collectors.joining(" or "))
              + " feature "
              + name
              + ". It has "
              + (choices.isEmpty() ? "none" : String.join(", ", choices)));
    }
    return feature;
  }

  private AnalysisEngineProcessException wrong(String parameter, String value, String reason) {
    return Failures.inProcess(
        annotator + ": parameter " + parameter + " is \"" + value + "\", but " + reason + ".");
  }
}
