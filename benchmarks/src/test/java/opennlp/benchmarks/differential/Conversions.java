package opennlp.benchmarks.differential;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import opennlp.benchmarks.compare.Commands;
import opennlp.benchmarks.side.Side;
import org.assertj.core.api.SoftAssertions;

/** Compares what converters print with release 2.1.0, once its known faults are allowed for. */
final class Conversions {
  private static final int SENTENCES_PER_SAMPLE = 30;

  private final Path folder;
  private final List<String> lines = new ArrayList<>();
  private final List<UnaryOperator<String>> faults = new ArrayList<>();
  private final BitSet unordered = new BitSet();

  Conversions(Path folder) throws IOException {
    this.folder = folder;
    write(
        "rules",
        """
        <dictionary>
        <entry operation="MOVE_LEFT"><token>.</token></entry>
        <entry operation="MOVE_LEFT"><token>,</token></entry>
        <entry operation="MOVE_RIGHT"><token>«</token></entry>
        <entry operation="RIGHT_LEFT_MATCHING"><token>"</token></entry>
        </dictionary>
        """);
  }

  void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  void same(String line) {
    sameBut(line, ours -> ours);
  }

  /** Takes what turns our output into the faulty one. */
  void sameBut(String line, UnaryOperator<String> fault) {
    lines.add(line);
    faults.add(fault);
  }

  /** The peer puts a further space after the token of a sentence that has only one. */
  void names(String arguments) {
    sameBut(
        "TokenNameFinderConverter " + arguments,
        ours -> ours.replaceAll("(?m)^((?:<START:\\S+> )?\\S+)(?=( <END>)?$)", "$1 "));
  }

  /** The peer loses the sentence after each full sample of detokenized ones. */
  void detokenized(String arguments) {
    same("TokenizerConverter " + arguments + " -detokenizer ./rules");
    sameBut(
        "SentenceDetectorConverter " + arguments + " -detokenizer ./rules",
        ours -> {
          List<String> all = ours.lines().filter(line -> !line.isEmpty()).toList();
          StringBuilder kept = new StringBuilder();
          for (int i = 0; i < all.size(); i += SENTENCES_PER_SAMPLE + 1) {
            int end = Math.min(all.size(), i + SENTENCES_PER_SAMPLE);
            kept.append(String.join("\n", all.subList(i, end))).append("\n\n");
          }
          return kept.toString();
        });
  }

  /** The peer prints only the words of a tree. */
  void trees(String arguments) {
    sameBut("ParserConverter " + arguments, ours -> ours.replaceAll("\\(\\S+ |\\)", ""));
  }

  /** The peer takes the documents of a folder in the order of the file system. */
  void brat(String arguments) {
    unordered.set(lines.size());
    names("brat " + arguments);
  }

  void ad(String file) {
    String data = "ad -lang pt -encoding UTF-8 -data " + file;
    names(data);
    names(data + " -splitHyphenatedTokens false");
    same("TokenizerConverter " + data + " -detokenizer ./rules");
    same("POSTaggerConverter " + data);
    same("POSTaggerConverter " + data + " -expandME true -includeFeatures true");
    same("ChunkerConverter " + data);
    same("ChunkerConverter " + data + " -start 1 -end 3");
    same("SentenceDetectorConverter " + data);
    same("SentenceDetectorConverter " + data + " -includeTitles true");
  }

  void conllu(String file) {
    same("TokenizerConverter conllu -data " + file);
    same("POSTaggerConverter conllu -data " + file);
    same("POSTaggerConverter conllu -tagset x -data " + file);
    same("SentenceDetectorConverter conllu -sentencesPerSample 3 -data " + file);
  }

  private static List<String> lines(String output, boolean sortsDocuments) {
    Stream<String> documents =
        sortsDocuments
            ? Stream.of(output.strip().split("\n\n", -1)).map(String::strip).sorted()
            : Stream.of(output);
    return documents.flatMap(document -> Stream.of((document + "\n").split("\n", -1))).toList();
  }

  void compare() throws IOException, InterruptedException {
    List<String> ours = Commands.run(Side.OURS, folder, lines);
    List<String> peers = Commands.run(Side.OLD_PEER, folder, lines);
    SoftAssertions all = new SoftAssertions();
    for (int i = 0; i < lines.size(); i++) {
      List<String> found = lines(faults.get(i).apply(ours.get(i)), unordered.get(i));
      List<String> expected = lines(peers.get(i).replace("\r\n", "\n"), unordered.get(i));
      int first = Arrays.mismatch(found.toArray(), expected.toArray());
      all.assertThat(peers.get(i)).as(lines.get(i)).isNotBlank();
      if (first >= 0) {
        all.assertThat(found.stream().skip(first).limit(2).toList())
            .as("%s, line %d", lines.get(i), first + 1)
            .isEqualTo(expected.stream().skip(first).limit(2).toList());
      }
    }
    all.assertAll();
    System.out.println(lines.size() + " conversions agree with " + Side.OLD_PEER.label());
  }
}
