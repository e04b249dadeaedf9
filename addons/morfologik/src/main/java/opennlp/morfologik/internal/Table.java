package opennlp.morfologik.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import morfologik.fsa.builders.FSABuilder;
import morfologik.stemming.BufferUtils;
import morfologik.stemming.DictionaryMetadata;
import morfologik.stemming.ISequenceEncoder;
import opennlp.engine.container.AtomicFile;
import opennlp.engine.text.Chars;
import opennlp.engine.text.TextFile;
import opennlp.tools.util.InvalidFormatException;
import org.jspecify.annotations.Nullable;

/** Compiles lines of lemma, word and tag. An entry of the automaton is word, lemma code and tag. */
public final class Table {
  private final TextFile lines;
  private final DictionaryMetadata metadata;
  private final Pattern separator;
  private final CharsetEncoder encoder;
  private final ISequenceEncoder lemmaCoder;

  private Table(TextFile lines, DictionaryMetadata metadata) {
    this.lines = lines;
    this.metadata = metadata;
    separator = Pattern.compile(String.valueOf(metadata.getSeparatorAsChar()), Pattern.LITERAL);
    encoder = metadata.getEncoder();
    lemmaCoder = metadata.getSequenceEncoderType().get();
  }

  /**
   * Writes the {@code .dict} file beside a table, and returns it.
   *
   * @param encoding of the table; null for that of its {@code .info} file
   */
  public static Path compile(Path table, @Nullable Charset encoding, boolean overwrite)
      throws IOException {
    Path info = Info.locate(table);
    Path output = info.resolveSibling(info.getFileName().toString().replaceFirst("info$", "dict"));
    List<byte[]> entries;
    try (InputStream in = Files.newInputStream(table)) {
      if (table.equals(info) || (Files.exists(output) && Files.isSameFile(table, output))) {
        throw new IOException(
            table + " has the name of another part. Give the table, as a .txt file.");
      }
      if (!overwrite && Files.exists(output)) {
        throw new IOException(output + " exists. Move it, or allow it to be overwritten.");
      }
      DictionaryMetadata metadata = Info.beside(table);
      AtomicFile.check(output);
      Charset charset = encoding == null ? metadata.getDecoder().charset() : encoding;
      entries = new Table(new TextFile(in, table.toString(), charset), metadata).entries();
    }
    if (entries.isEmpty()) {
      throw new InvalidFormatException(table + " is empty. Write lines of lemma, word and tag.");
    }
    entries.sort(FSABuilder.LEXICAL_ORDERING);
    byte[] bytes = Automaton.bytes(FSABuilder.build(entries));
    AtomicFile.write(output, out -> out.write(bytes));
    return output;
  }

  private List<byte[]> entries() throws IOException {
    List<byte[]> entries = new ArrayList<>();
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      if (!line.isBlank()) {
        entries.add(entry(line.stripTrailing()));
      }
    }
    return entries;
  }

  private byte[] entry(String line) throws IOException {
    // Checked first as well, because coding a lemma takes quadratic time.
    requireShort(line.length());
    String[] fields = separator.split(line, -1);
    if (fields.length < 2 || fields.length > 3 || fields[1].isBlank()) {
      throw lines.error(
          Chars.quote(line)
              + " is no entry. Write lemma, word and tag with "
              + Chars.quote(separator.pattern())
              + " between them. If a word has that character, choose another separator.");
    }
    byte[] lemma = encode(fields[0]);
    byte[] word = encode(fields[1]);
    byte[] tag = encode(fields.length == 3 ? fields[2] : "");
    if (lemma.length + tag.length == 0) {
      throw lines.error(Chars.quote(line) + " has neither a lemma nor a tag. Add one.");
    }
    ByteArrayOutputStream entry = new ByteArrayOutputStream();
    entry.write(word);
    entry.write(metadata.getSeparator());
    entry.write(
        BufferUtils.toArray(
            lemmaCoder.encode(null, ByteBuffer.wrap(word), ByteBuffer.wrap(lemma))));
    if (tag.length > 0) {
      entry.write(metadata.getSeparator());
      entry.write(tag);
    }
    requireShort(entry.size());
    return entry.toByteArray();
  }

  private void requireShort(int length) throws InvalidFormatException {
    if (length > Automaton.MAX_ENTRY_BYTES) {
      throw lines.error(
          "This entry has more than "
              + Automaton.MAX_ENTRY_BYTES
              + " bytes. Shorten or remove it.");
    }
  }

  private byte[] encode(String field) throws InvalidFormatException {
    try {
      byte[] bytes = BufferUtils.toArray(encoder.encode(CharBuffer.wrap(field.strip())));
      for (byte each : bytes) {
        // In an encoding such as Shift_JIS, half a character can be the separator.
        if (each == metadata.getSeparator()) {
          throw new CharacterCodingException();
        }
      }
      return bytes;
    } catch (CharacterCodingException e) {
      throw lines.error(
          Chars.quote(field)
              + " cannot be stored in "
              + metadata.getEncoding()
              + ". Set fsa.dict.encoding=UTF-8 in the .info file.");
    }
  }
}
