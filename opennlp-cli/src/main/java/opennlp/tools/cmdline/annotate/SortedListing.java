package opennlp.tools.cmdline.annotate;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a folder in order of name. A folder with more of them than fit into a fixed share
 * of the heap is listed again for each part.
 */
final class SortedListing {
  private static final int HEAP_BYTES_PER_ENTRY = 4096;

  private final Path folder;
  private final long partSize;
  private final TreeSet<Path> part = new TreeSet<>();
  private @Nullable Path last;
  private boolean more = true;

  SortedListing(Path folder) {
    this(folder, Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_ENTRY);
  }

  SortedListing(Path folder, long partSize) {
    this.folder = folder;
    this.partSize = partSize;
  }

  /** Returns null after the last entry. */
  @Nullable Path next() throws IOException {
    if (part.isEmpty() && more) {
      listNextPart();
    }
    last = part.pollFirst();
    return last == null ? null : folder.resolve(last);
  }

  private void listNextPart() throws IOException {
    more = false;
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        Path name = entry.getFileName();
        if ((last == null || name.compareTo(last) > 0)
            && part.add(name)
            && part.size() > partSize) {
          part.pollLast();
          more = true;
        }
      }
    } catch (DirectoryIteratorException e) {
      throw new IOException(folder + ": cannot be listed.", e);
    }
  }
}
