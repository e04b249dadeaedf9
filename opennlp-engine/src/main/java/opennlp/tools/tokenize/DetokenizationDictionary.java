package opennlp.tools.tokenize;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import opennlp.engine.text.Chars;
import opennlp.engine.text.DictionaryXml;
import opennlp.engine.text.XmlElement;
import opennlp.tools.util.InvalidFormatException;
import org.jspecify.annotations.Nullable;

/** Says for each listed token, matched with its case, how it attaches to its neighbours. */
public final class DetokenizationDictionary {
  private static final String ATTRIBUTE = "operation";

  /** How a token attaches. */
  public enum Operation {
    MOVE_RIGHT,
    MOVE_LEFT,
    MOVE_BOTH,
    /** To the right and to the left in turn, as a straight quotation mark does. */
    RIGHT_LEFT_MATCHING;

    /** The operation of that name, if there is one. */
    public static @Nullable Operation parse(String name) {
      return Arrays.stream(values())
          .filter(operation -> operation.name().equals(name))
          .findAny()
          .orElse(null);
    }
  }

  private final Map<String, Operation> operations = new LinkedHashMap<>();

  public DetokenizationDictionary(String[] tokens, Operation[] operations) {
    if (tokens.length != operations.length) {
      throw new IllegalArgumentException(
          "There are "
              + tokens.length
              + " tokens but "
              + operations.length
              + " operations; give one operation per token.");
    }
    for (int i = 0; i < tokens.length; i++) {
      this.operations.put(requireNonNull(tokens[i]), requireNonNull(operations[i]));
    }
  }

  /** Reads dictionary XML. The stream stays open. */
  public DetokenizationDictionary(InputStream in) throws IOException {
    DictionaryXml.read(in, this::readEntry);
  }

  public DetokenizationDictionary(File file) throws IOException {
    try (InputStream in = new FileInputStream(file)) {
      DictionaryXml.read(in, this::readEntry);
    } catch (InvalidFormatException e) {
      throw new InvalidFormatException(file + ": " + e.getMessage(), e);
    }
  }

  private void readEntry(String[] tokens, XmlElement entry) throws InvalidFormatException {
    String name = entry.required(ATTRIBUTE);
    Operation operation = Operation.parse(name);
    if (operation == null) {
      throw entry.error(
          Chars.quote(name)
              + " is no operation. Use one of "
              + Arrays.toString(Operation.values())
              + ".");
    }
    operations.put(DictionaryXml.onlyToken(tokens, entry), operation);
  }

  @Nullable Operation operationOf(String token) {
    return operations.get(token);
  }

  /** Writes dictionary XML. The stream stays open. */
  public void serialize(OutputStream out) throws IOException {
    List<DictionaryXml.Entry> entries = new ArrayList<>();
    operations.forEach(
        (token, operation) ->
            entries.add(new DictionaryXml.Entry(List.of(token), operation.name())));
    DictionaryXml.write(out, false, ATTRIBUTE, entries);
  }
}
