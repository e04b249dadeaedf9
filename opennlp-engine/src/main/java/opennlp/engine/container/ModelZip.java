package opennlp.engine.container;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import opennlp.tools.util.InvalidFormatException;

/** The entries of a model's zip, by name. Streams stay the caller's to close. */
final class ModelZip {
  private static final int BLOCK = 1 << 16;

  private ModelZip() {}

  static Map<String, byte[]> read(InputStream source, String expected, Allowance allowance)
      throws IOException {
    PushbackInputStream in = new PushbackInputStream(source, 16);
    byte[] start = in.readNBytes(16);
    if (start.length < 2 || start[0] != 'P' || start[1] != 'K') {
      throw new InvalidFormatException(
          "This is "
              + describe(start)
              + ", but "
              + expected
              + " was expected, which is a zip archive.");
    }
    in.unread(start);
    Map<String, byte[]> entries = new LinkedHashMap<>();
    try (ZipInputStream zip =
        new ZipInputStream(
            new BufferedInputStream(in, BLOCK) {
              @Override
              public void close() {}
            },
            UTF_8)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        allowance.takeEntry(entry.getName());
        byte[] bytes = inflate(zip, entry.getName(), allowance);
        countGzipped(bytes, entry.getName(), allowance);
        if (!entry.isDirectory()) {
          entries.put(entry.getName(), bytes);
        }
      }
    } catch (EOFException | ZipException | IllegalArgumentException e) {
      throw new InvalidFormatException(
          "This zip archive is cut off or damaged, but "
              + expected
              + " was expected. Copy or download it again.",
          e);
    }
    return entries;
  }

  /** Reads in blocks, since the size that a zip states for an entry need not be true. */
  private static byte[] inflate(InputStream in, String name, Allowance allowance)
      throws IOException {
    List<byte[]> blocks = new ArrayList<>();
    int size = 0;
    for (int count = BLOCK; count == BLOCK; size += count) {
      byte[] block = new byte[BLOCK];
      count = in.readNBytes(block, 0, BLOCK);
      blocks.add(block);
      allowance.takeBytes(name, count);
    }
    byte[] bytes = new byte[size];
    for (int i = 0; i < blocks.size(); i++) {
      System.arraycopy(blocks.get(i), 0, bytes, i * BLOCK, Math.min(BLOCK, size - i * BLOCK));
    }
    return bytes;
  }

  /** The readers of text and XML unpack gzip, so such an entry counts with all that it holds. */
  private static void countGzipped(byte[] bytes, String name, Allowance allowance)
      throws IOException {
    if (isGzip(bytes)) {
      try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
        byte[] block = new byte[BLOCK];
        for (int count = in.read(block); count >= 0; count = in.read(block)) {
          allowance.takeBytes(name, count);
        }
      } catch (EOFException | ZipException e) {
        // A user's own artifact may start like gzip by chance. Its reader decides.
      }
    }
  }

  private static boolean isGzip(byte[] start) {
    return start.length > 1 && start[0] == 0x1F && start[1] == (byte) 0x8B;
  }

  private static String describe(byte[] start) {
    if (start.length == 0) {
      return "an empty file";
    }
    if (isGzip(start)) {
      return "a gzip file";
    }
    for (byte b : start) {
      if (b >= 0 && b < ' ' && !Character.isWhitespace(b)) {
        return "a binary file of another kind";
      }
    }
    return "a text file";
  }

  static void write(Map<String, byte[]> entries, OutputStream out) throws IOException {
    OutputStream unclosed =
        new BufferedOutputStream(out, BLOCK) {
          @Override
          public void close() throws IOException {
            flush();
          }
        };
    try (ZipOutputStream zip = new ZipOutputStream(unclosed, UTF_8)) {
      // Weights hardly compress, so the higher levels cost much time and save little.
      zip.setLevel(Deflater.BEST_SPEED);
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        ZipEntry header = new ZipEntry(entry.getKey());
        // A fixed time, so that equal models are equal files.
        header.setTimeLocal(java.time.LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(header);
        zip.write(entry.getValue());
        zip.closeEntry();
      }
    }
  }
}
