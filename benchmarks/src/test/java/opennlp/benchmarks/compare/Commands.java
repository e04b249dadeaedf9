package opennlp.benchmarks.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import opennlp.benchmarks.side.Side;
import opennlp.tools.cmdline.CLI;

/** Runs command lines on one side, all in one JVM, and returns the standard output of each. */
public final class Commands {
  private static final String END = "\u0003";

  private Commands() {}

  /**
   * Each must succeed. A line is cut at its spaces, and a word that starts with {@code ./} is a
   * file in the folder. A line may end with {@code < FILE}, for standard input.
   */
  public static List<String> run(Side side, Path folder, List<String> lines)
      throws IOException, InterruptedException {
    Path log = Files.createTempFile(folder, "errors", ".log");
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-XX:TieredStopAtLevel=1",
                Commands.class.getName(),
                folder.toString(),
                log.toString()));
    arguments.addAll(lines);
    try {
      // The JVM may say something of its own before the first mark.
      return List.of(side.java(arguments).split(END, -1)).subList(1, lines.size() + 1);
    } catch (IOException e) {
      throw new IOException(side.label() + " failed:\n" + Files.readString(log), e);
    }
  }

  /** Takes the folder, a file for standard error, and the lines. */
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8));
    System.setErr(new PrintStream(args[1], UTF_8));
    for (String line : List.of(args).subList(2, args.length)) {
      System.out.print(END);
      System.out.flush();
      System.err.println(line);
      String[] parts = line.split(" < ", 2);
      if (parts.length == 2) {
        System.setIn(new ByteArrayInputStream(Files.readAllBytes(folder.resolve(parts[1]))));
      }
      CLI.main(
          Stream.of(parts[0].split(" +"))
              .map(word -> word.startsWith("./") ? folder.resolve(word).toString() : word)
              .toArray(String[]::new));
    }
  }
}
