package opennlp.tools.cmdline.annotate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/**
 * Hidden files that take their real names when they are whole. Unlike with {@code AtomicFile}, a
 * file always has the same draft, so the next run takes over what a killed one has left.
 */
final class Drafts {
  private Drafts() {}

  static Path of(Path file) {
    // The file's own name may already be as long as a name can be.
    byte[] name = String.valueOf(file.getFileName()).getBytes(UTF_8);
    return file.resolveSibling("." + UUID.nameUUIDFromBytes(name) + ".part");
  }

  static void publish(Path draft, Path file) throws IOException {
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
  }

  static void createFolder(Path path) throws IOException {
    // Files.createDirectories refuses a link to a folder.
    if (!Files.isDirectory(path)) {
      Files.createDirectories(path);
    }
  }
}
