package opennlp.tools.util;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import opennlp.engine.text.Chars;
import org.jspecify.annotations.Nullable;

/** The release of Apache OpenNLP whose format a model has. */
public final class Version {
  private static final Pattern FORM =
      Pattern.compile("(\\d{1,9})\\.(\\d{1,9})\\.(\\d{1,9})([-.].*)?");

  private final String text;
  private final int major;
  private final int minor;
  private final int revision;

  private Version(Matcher parts) {
    text = parts.group();
    major = Integer.parseInt(parts.group(1));
    minor = Integer.parseInt(parts.group(2));
    revision = Integer.parseInt(parts.group(3));
  }

  /** Reads {@code major.minor.revision}, which more text may follow after a hyphen or a dot. */
  public static Version parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new NumberFormatException(Chars.quote(text) + " is no version, such as 2.1.0.");
    }
    return new Version(parts);
  }

  public int getMajor() {
    return major;
  }

  public int getMinor() {
    return minor;
  }

  public int getRevision() {
    return revision;
  }

  public boolean isSnapshot() {
    return text.endsWith("-SNAPSHOT");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Version version && text.equals(version.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
