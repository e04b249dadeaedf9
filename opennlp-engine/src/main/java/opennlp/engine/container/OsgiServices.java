package opennlp.engine.container;

import opennlp.engine.text.Chars;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.ext.ExtensionServiceKeys;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.Filter;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;

/** Extensions that other bundles register. This class cannot be loaded outside a container. */
final class OsgiServices {
  private static final String TIMEOUT = "opennlp.extension.timeout";
  private static final long DEFAULT_TIMEOUT_MILLIS = 30_000;

  private OsgiServices() {}

  static <T> T await(Class<T> kind, String id) throws InvalidFormatException {
    String wanted = "OSGi service " + kind.getName() + " with the ID " + Chars.quote(id);
    BundleContext context = FrameworkUtil.getBundle(OsgiServices.class).getBundleContext();
    if (context == null) {
      throw new InvalidFormatException(
          "Start the bundle org.apache.opennlp.tools, so that it can find the " + wanted + ".");
    }
    long timeout = timeout(context);
    ServiceTracker<T, T> tracker = new ServiceTracker<>(context, filter(context, kind, id), null);
    tracker.open();
    try {
      if (timeout > 0) {
        tracker.waitForService(timeout);
      }
      // Got once more, because closing the tracker releases what it got.
      ServiceReference<T> reference = tracker.getServiceReference();
      T service = reference == null ? null : context.getService(reference);
      if (service == null) {
        throw new InvalidFormatException(
            "No "
                + wanted
                + " was registered within "
                + timeout
                + " ms. Start the bundle that has it, or raise the property "
                + TIMEOUT
                + ".");
      }
      return service;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InvalidFormatException("The wait for the " + wanted + " was interrupted.", e);
    } finally {
      tracker.close();
    }
  }

  private static Filter filter(BundleContext context, Class<?> kind, String id)
      throws InvalidFormatException {
    try {
      return context.createFilter(
          "(&"
              + equal(Constants.OBJECTCLASS, kind.getName())
              + equal(ExtensionServiceKeys.ID, id)
              + ")");
    } catch (InvalidSyntaxException e) {
      throw new InvalidFormatException(Chars.quote(id) + " cannot be the ID of a service.", e);
    }
  }

  private static String equal(String key, String value) {
    return "(" + key + "=" + value.replaceAll("[\\\\*()]", "\\\\$0") + ")";
  }

  private static long timeout(BundleContext context) throws InvalidFormatException {
    String millis = context.getProperty(TIMEOUT);
    if (millis == null) {
      return DEFAULT_TIMEOUT_MILLIS;
    }
    if (!millis.matches("[0-9]{1,12}")) {
      throw new InvalidFormatException(
          TIMEOUT + " is " + Chars.quote(millis) + ", but must be a number of milliseconds.");
    }
    return Long.parseLong(millis);
  }
}
