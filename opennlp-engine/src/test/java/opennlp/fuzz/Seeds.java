package opennlp.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The valid inputs that the fuzzer starts from. */
final class Seeds {
  private static final String STORED = "/formats/";

  private Seeds() {}

  /** The section of seeds.txt for the first of the names that has one. */
  static byte[] text(String... names) throws IOException {
    String all = new String(resource("/fuzz/seeds.txt"), UTF_8);
    for (String name : names) {
      for (String section : all.split("(?m)^--- ", -1)) {
        int body = section.indexOf('\n') + 1;
        if (List.of(section.substring(0, body).strip().split(", ", -1)).contains(name)) {
          return section.substring(body).getBytes(UTF_8);
        }
      }
    }
    throw new IllegalArgumentException("Add a section for " + names[0] + " to seeds.txt.");
  }

  static byte[] stored(String file) throws IOException {
    return resource(STORED + file);
  }

  /** The names of the models that releases have stored. */
  static List<String> models() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources" + STORED))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".bin"))
          .sorted()
          .toList();
    }
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream in = requireNonNull(Seeds.class.getResourceAsStream(name), name)) {
      return in.readAllBytes();
    }
  }
}
