package opennlp.tools.coref;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import opennlp.tools.util.Span;

/** Documents in which words, tags, phrases and chains have nothing to do with each other. */
final class RandomDocuments {
  private static final String[] WORDS =
      "he,I,you,it,that,the,of,and,Ann,NASA,dogs,'s,\",“,,😀,İ,.,she's".split(",");
  private static final String[] TAGS =
      "NN NNS NNP PRP PRP$ DT CC POS IN VBZ JJ CD HYPH PDT , -LRB- PRON+AUX PART  ?".split(" ");
  private static final String[] LABELS = {
    "NP", "NP", "NP-SBJ", "NML", "S", "VP", "PP", "TOP", "", null
  };

  private RandomDocuments() {}

  static CorefSample next(Random random) {
    List<CorefSentence> sentences = new ArrayList<>();
    List<List<Mention>> chains = List.of(new ArrayList<>(), new ArrayList<>());
    for (int index = 0; index < 5; index++) {
      int size = random.nextInt(15);
      sentences.add(
          new CorefSentence(draw(random, WORDS, size), draw(random, TAGS, size))
              .withTree(phrases(random, size))
              .withChunks(phrases(random, size))
              .withNames(phrases(random, size))
              .withSpeaker(draw(random, WORDS, 1)[0]));
      for (int start = 0; start < size; start += 1 + random.nextInt(3)) {
        chains
            .get(random.nextInt(2))
            .add(new Mention(index, start, Math.min(size, start + 1 + random.nextInt(5))));
      }
    }
    return new CorefSample(sentences, chains);
  }

  private static String[] draw(Random random, String[] values, int count) {
    return random.ints(count, 0, values.length).mapToObj(i -> values[i]).toArray(String[]::new);
  }

  private static Span[] phrases(Random random, int size) {
    List<Span> phrases = new ArrayList<>();
    for (int tries = random.nextInt(3) * size; tries > 0; tries--) {
      int start = random.nextInt(size);
      Span phrase =
          new Span(start, start + 1 + random.nextInt(size - start), draw(random, LABELS, 1)[0]);
      if (phrases.stream().noneMatch(phrase::crosses)) {
        phrases.add(phrase);
      }
    }
    return phrases.toArray(new Span[0]);
  }
}
