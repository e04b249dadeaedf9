package opennlp.benchmarks.training;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import opennlp.benchmarks.corpus.Corpora;
import opennlp.benchmarks.side.BuildFolder;
import opennlp.tools.parser.ParseSampleStream;
import opennlp.tools.parser.ParserEvaluator;
import opennlp.tools.parser.ParserFactory;
import opennlp.tools.parser.ParserModel;
import opennlp.tools.parser.lang.en.HeadRules;
import opennlp.tools.util.CollectionObjectStream;
import opennlp.tools.util.TrainingParameters;

/** The trees of GUM, and the parser's training and score through the API that both sides have. */
public final class Treebank {
  private Treebank() {}

  /**
   * The trees of a split, a line each. Their root is renamed, as the peer would take ROOT for a
   * phrase.
   */
  public static List<String> gum(Corpora corpora, String split, String... groups)
      throws IOException {
    List<String> trees = new ArrayList<>();
    for (String group : groups.length == 0 ? List.of("open", "nc", "unstated") : List.of(groups)) {
      for (String line : corpora.lines("gum/const/" + split + "-" + group + ".ptb.gz")) {
        if (!line.isBlank()) {
          trees.add(line.replaceFirst("^\\(ROOT", "(TOP"));
        }
      }
    }
    return trees;
  }

  /** The text of our English head rules, which only our side can give. */
  public static String ourHeadRules() throws IOException {
    StringWriter text = new StringWriter();
    HeadRules.standard().serialize(text);
    return text.toString();
  }

  /** Saves those rules where either side's {@link #train} finds them. */
  public static void prepare() throws IOException {
    Files.writeString(rulesFile(), ourHeadRules());
  }

  private static Path rulesFile() {
    return BuildFolder.origin(Treebank.class).resolveSibling("head-rules.txt");
  }

  /** Trains a chunking parser, with the same parameters for each of its parts. */
  public static ParserModel train(List<String> trees, String algorithm, int cutoff)
      throws IOException {
    TrainingParameters parameters = new TrainingParameters();
    for (String part : List.of("tagger", "chunker", "build", "check")) {
      parameters.put(part, "Algorithm", algorithm);
      parameters.put(part, "Cutoff", cutoff);
    }
    return opennlp.tools.parser.chunking.Parser.train(
        "eng",
        new ParseSampleStream(new CollectionObjectStream<>(trees)),
        new HeadRules(new StringReader(Files.readString(rulesFile()))),
        parameters);
  }

  /** The F1 in percent, by the evaluator of the side that runs this. */
  public static double score(InputStream model, List<String> trees) throws IOException {
    ParserEvaluator evaluator = new ParserEvaluator(ParserFactory.create(new ParserModel(model)));
    evaluator.evaluate(new ParseSampleStream(new CollectionObjectStream<>(trees)));
    return 100 * evaluator.getFMeasure().getFMeasure();
  }
}
