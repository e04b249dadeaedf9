package opennlp.tools.cmdline.tool;

import java.nio.charset.Charset;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Parses the value of {@code -encoding}. */
public final class EncodingConverter implements ITypeConverter<Charset> {
  @Override
  public Charset convert(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(
          name + " is not a known encoding. Use a name such as UTF-8 or windows-1252.");
    }
  }
}
