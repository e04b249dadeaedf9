package opennlp.tools.cmdline.annotate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.uima.cas.CAS;
import org.jspecify.annotations.Nullable;

/**
 * The one output file of a JSON Lines input, and the list of its failed lines. Both grow as drafts.
 * After each batch a mark says how far they are valid, so a run can be resumed in mid-file.
 */
final class LinesOutput implements Output {
  /** The input's size and time of change, its lines that are done, and the drafts' lengths. */
  private record Mark(
      long size, long modified, long lines, long failures, long outputBytes, long listBytes) {
    static final int BYTES = 6 * Long.BYTES;

    static Mark of(ByteBuffer in) {
      return new Mark(
          in.getLong(), in.getLong(), in.getLong(), in.getLong(), in.getLong(), in.getLong());
    }

    ByteBuffer bytes() {
      ByteBuffer out = ByteBuffer.allocate(BYTES).putLong(size).putLong(modified).putLong(lines);
      return out.putLong(failures).putLong(outputBytes).putLong(listBytes).flip();
    }
  }

  private final Path target;
  private final Path list;
  private final Path markFile;
  private final OutputFormat format;
  private final boolean whole;
  private final Mark start;
  private Mark mark;
  private boolean written;

  LinesOutput(Input input, Path target, OutputFormat format, boolean resume) throws IOException {
    this.target = target;
    this.format = format;
    list = listOf(target);
    markFile = markOf(target);
    whole = resume && isDone(input, target);
    Mark fresh = new Mark(input.size(), input.modified(), 0, 0, 0, 0);
    start = resume && !whole ? earlierMark(fresh) : fresh;
    mark = start;
  }

  /** Tells whether the output is there, unless it lacks lines that may have been repaired since. */
  static boolean isDone(Input input, Path target) {
    return Files.isRegularFile(target)
        && !(Files.exists(listOf(target)) && input.modified() > target.toFile().lastModified());
  }

  private static Path listOf(Path target) {
    return target.resolveSibling(target.getFileName() + ".failed");
  }

  private static Path markOf(Path target) {
    return Drafts.of(Drafts.of(target));
  }

  private Mark earlierMark(Mark fresh) throws IOException {
    if (fresh.modified == 0 || markFile.toFile().length() != Mark.BYTES) {
      return fresh;
    }
    Mark earlier = Mark.of(ByteBuffer.wrap(Files.readAllBytes(markFile)));
    boolean holds =
        earlier.size == fresh.size
            && earlier.modified == fresh.modified
            && earlier.outputBytes <= Drafts.of(target).toFile().length()
            && earlier.listBytes <= Drafts.of(list).toFile().length();
    return holds ? earlier : fresh;
  }

  @Override
  public boolean has(long line) {
    return line <= start.lines;
  }

  @Override
  public long earlierFailures() throws IOException {
    if (!whole || !Files.exists(list)) {
      return start.failures;
    }
    try (Stream<String> lines = Files.lines(list, ISO_8859_1)) {
      return lines.count();
    }
  }

  @Override
  public void write(long line, String id, CAS cas, OutputStream buffer) throws IOException {
    format.write(cas, id, buffer);
  }

  @Override
  public void add(Batch.Result result) throws IOException {
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    for (String failure : result.failures()) {
      messages.write((failure.replaceAll("\\R", " ") + "\n").getBytes(UTF_8));
    }
    if (!written) {
      begin();
    }
    mark =
        new Mark(
            mark.size,
            mark.modified,
            Math.max(mark.lines, result.lastLine()),
            mark.failures + result.failures().size(),
            append(target, mark.outputBytes, result.output()),
            messages.size() == 0 ? mark.listBytes : append(list, mark.listBytes, messages));
    // One small write in place is never cut short by the end of the process.
    try (FileChannel file = FileChannel.open(markFile, CREATE, WRITE)) {
      file.write(mark.bytes());
    }
  }

  private void begin() throws IOException {
    written = true;
    Drafts.createFolder(target.resolveSibling(""));
    if (mark.lines == 0) {
      Files.deleteIfExists(markFile);
      ByteArrayOutputStream head = new ByteArrayOutputStream();
      format.start(head);
      mark = new Mark(mark.size, mark.modified, 0, 0, append(target, 0, head), 0);
    }
  }

  /** Writes behind the valid part of a file's draft, and returns the draft's new length. */
  private static long append(Path file, long valid, ByteArrayOutputStream bytes)
      throws IOException {
    try (FileChannel draft = FileChannel.open(Drafts.of(file), CREATE, WRITE)) {
      bytes.writeTo(Channels.newOutputStream(draft.truncate(valid).position(valid)));
    }
    return valid + bytes.size();
  }

  @Override
  public @Nullable Path finish() throws IOException {
    if (written) {
      if (mark.failures > 0) {
        append(list, mark.listBytes, new ByteArrayOutputStream());
        Drafts.publish(Drafts.of(list), list);
      } else {
        Files.deleteIfExists(Drafts.of(list));
      }
      Drafts.publish(Drafts.of(target), target);
      if (mark.failures == 0) {
        Files.deleteIfExists(list);
      }
    }
    if (written || whole) {
      Files.deleteIfExists(markFile);
    }
    return (written || whole) && Files.exists(list) ? list : null;
  }
}
