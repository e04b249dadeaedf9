package opennlp.morfologik.builder;

import java.io.IOException;
import java.nio.file.Path;
import opennlp.morfologik.internal.Table;

/**
 * Compiles a table whose lines are lemma, word and tag. The {@code .info} file of the same name
 * gives the separator, the encoding and how lemmas are coded.
 */
public class MorfologikDictionaryBuilder {
  public MorfologikDictionaryBuilder() {}

  /** Writes or replaces the {@code .dict} file of the same name, and returns it. */
  public Path build(Path table) throws IOException {
    return Table.compile(table, null, true);
  }

  /**
   * The same, but an existing file is an error unless {@code overwrite} is set. The other flags
   * have no effect: each line is checked, and a byte-order mark, CR and blank lines are always
   * accepted.
   */
  public Path build(
      Path table,
      boolean overwrite,
      boolean validate,
      boolean acceptBom,
      boolean acceptCr,
      boolean ignoreEmpty)
      throws IOException {
    return Table.compile(table, null, overwrite);
  }
}
