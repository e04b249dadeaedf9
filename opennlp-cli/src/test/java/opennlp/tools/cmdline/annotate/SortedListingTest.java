package opennlp.tools.cmdline.annotate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SortedListingTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 10, 30, 31})
  void eachEntryComesOnceAndInOrderWhateverThePartSize(int partSize, @TempDir Path folder)
      throws IOException {
    List<Path> files = IntStream.range(10, 40).mapToObj(i -> folder.resolve(i + ".txt")).toList();
    for (Path file : files) {
      Files.createFile(file);
    }

    SortedListing listing = new SortedListing(folder, partSize);
    List<Path> found = new ArrayList<>();
    for (Path next = listing.next(); next != null; next = listing.next()) {
      found.add(next);
    }

    assertThat(found).isEqualTo(files);
  }
}
