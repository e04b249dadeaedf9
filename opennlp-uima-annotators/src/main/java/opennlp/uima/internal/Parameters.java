package opennlp.uima.internal;

import java.lang.reflect.Field;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.resource.ResourceConfigurationException;

/** The fields that uimaFIT fills with parameters. */
public final class Parameters {
  private Parameters() {}

  /**
   * Gives them the values that they have in a new component. uimaFIT passes over a parameter that
   * is not set, so one that a host has taken back would keep its last value.
   */
  public static void reset(Object component) throws ResourceConfigurationException {
    try {
      Object fresh = component.getClass().getConstructor().newInstance();
      for (Class<?> type = component.getClass(); type != null; type = type.getSuperclass()) {
        for (Field field : type.getDeclaredFields()) {
          if (field.isAnnotationPresent(ConfigurationParameter.class)) {
            field.setAccessible(true);
            field.set(component, field.get(fresh));
          }
        }
      }
    } catch (ReflectiveOperationException e) {
      throw new ResourceConfigurationException(e);
    }
  }
}
