package opennlp.engine.container;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all: a failure leaves the file of that name as it was. */
public final class AtomicFile {
  private AtomicFile() {}

  /** Writes the content of a file. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  public static void write(Path file, Content content) throws IOException {
    boolean exists = Files.exists(file);
    if (exists && !Files.isRegularFile(file)) {
      // A device or a pipe cannot be replaced, and a folder gives the right error here.
      writeDirectly(file, content, StandardOpenOption.WRITE);
      return;
    }
    Path target = target(file);
    Path draft = draftOf(target);
    try {
      writeDirectly(draft, content, StandardOpenOption.CREATE_NEW);
      if (exists && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      Files.move(
          draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Finds out by trying, before long work, that its result could not be written. */
  public static void check(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "That is a folder. Name a file.");
    }
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString(), null, "That file may not be written.");
    }
    if (!Files.exists(file) || Files.isRegularFile(file)) {
      Path draft = draftOf(target(file));
      try {
        Files.delete(Files.createFile(draft));
      } catch (IOException e) {
        throw new IOException(file + ": No file can be created in its folder. Choose another.", e);
      }
    }
  }

  private static Path target(Path file) throws IOException {
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    if (!Files.isDirectory(target.resolveSibling("."))) {
      throw new NoSuchFileException(
          file.toString(), null, "Its folder does not exist. Create it first.");
    }
    return target;
  }

  private static Path draftOf(Path target) {
    return target.resolveSibling(
        "." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
  }

  private static void writeDirectly(Path file, Content content, StandardOpenOption how)
      throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file, how), 1 << 16)) {
      content.writeTo(out);
    }
  }
}
