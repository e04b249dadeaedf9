package opennlp.tools.coref;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import opennlp.tools.util.CollectionObjectStream;
import opennlp.tools.util.TrainingParameters;

/**
 * Little documents with their chains. A word is {@code word_TAG}; {@code [1} and {@code ]} mark a
 * mention.
 */
final class Stories {
  private static final List<String> MEN = List.of("John", "Peter", "David", "Tom");
  private static final List<String> WOMEN = List.of("Mary", "Alice", "Emma", "Julia");
  private static final List<String> THINGS =
      List.of("boat", "lamp", "coat", "clock", "drum", "kite");

  private Stories() {}

  /** Takes a line for each sentence, which may start with {@code Speaker:}. */
  static CorefSample read(String text) {
    List<CorefSentence> sentences = new ArrayList<>();
    Map<String, List<Mention>> chains = new TreeMap<>();
    for (String line : text.lines().toList()) {
      List<String> tokens = new ArrayList<>();
      List<String> tags = new ArrayList<>();
      Deque<Map.Entry<String, Integer>> open = new ArrayDeque<>();
      String speaker = null;
      for (String item : line.split(" ")) {
        if (item.startsWith("[")) {
          open.push(Map.entry(item, tokens.size()));
        } else if (item.equals("]")) {
          Map.Entry<String, Integer> start = open.pop();
          chains
              .computeIfAbsent(start.getKey(), id -> new ArrayList<>())
              .add(new Mention(sentences.size(), start.getValue(), tokens.size()));
        } else if (item.endsWith(":")) {
          speaker = item;
        } else {
          tokens.add(item.split("_")[0]);
          tags.add(item.split("_")[1]);
        }
      }
      sentences.add(
          new CorefSentence(tokens.toArray(new String[0]), tags.toArray(new String[0]))
              .withSpeaker(speaker));
    }
    return new CorefSample(sentences, List.copyOf(chains.values()));
  }

  /** A man and a woman meet, in either order, and something is bought. */
  static CorefSample meeting(
      String man, String woman, String thing, String other, boolean manFirst) {
    String he = "[1 " + man + "_NNP ]";
    String she = "[2 " + woman + "_NNP ]";
    return read(
        String.format(
            Locale.ROOT,
            """
        %s met_VBD %s ._.
        [2 She_PRP ] bought_VBD [3 a_DT %s_NN of_IN gold_NN ] and_CC sold_VBD a_DT %s_NN ._.
        It_PRP rained_VBD ._.
        [1 He_PRP ] liked_VBD [3 the_DT %3$s_NN ] ._.
        [4 [2 Her_PRP$ ] friends_NNS ] said_VBD [4 they_PRP ] knew_VBD %s ._.
        """,
            manFirst ? he : she,
            manFirst ? she : he,
            thing,
            other,
            he));
  }

  /** Each letter is the speaker of a sentence. */
  static CorefSample talk(String speakers) {
    return read(
        speakers
            .chars()
            .mapToObj(
                speaker -> String.format(Locale.ROOT, "%c: [%<c I_PRP ] agree_VBP ._.\n", speaker))
            .collect(Collectors.joining()));
  }

  static List<CorefSample> corpus() {
    Random random = new Random(3);
    List<CorefSample> samples = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      int thing = random.nextInt(THINGS.size());
      samples.add(
          meeting(
              MEN.get(random.nextInt(MEN.size())),
              WOMEN.get(random.nextInt(WOMEN.size())),
              THINGS.get(thing),
              THINGS.get((thing + 1) % THINGS.size()),
              random.nextBoolean()));
      samples.add(
          talk(
              random
                  .ints(6, 'a', 'd')
                  .mapToObj(Character::toString)
                  .collect(Collectors.joining())));
    }
    return samples;
  }

  static CorefModel train() {
    try {
      return CorefME.train("en", new CollectionObjectStream<>(corpus()), new TrainingParameters());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
