package opennlp.benchmarks.calls;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import opennlp.benchmarks.compare.Call;
import opennlp.benchmarks.compare.Result;
import opennlp.benchmarks.compare.Trainer;
import opennlp.tools.cmdline.parser.ParserTool;
import opennlp.tools.parser.HeadRules;
import opennlp.tools.parser.Parse;
import opennlp.tools.parser.ParseSampleStream;
import opennlp.tools.parser.Parser;
import opennlp.tools.parser.ParserFactory;
import opennlp.tools.parser.ParserModel;
import opennlp.tools.parser.lang.es.AncoraSpanishHeadRules;
import opennlp.tools.util.CollectionObjectStream;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.TrainingParameters;

/** Uses of the parser. */
public final class ParserCalls {
  private ParserCalls() {}

  /** Trains on trees. */
  public static Trainer<String> train(
      String type, String language, String headRules, int iterations, int cutoff) {
    return trees -> {
      TrainingParameters parameters = new TrainingParameters();
      for (String part : List.of("tagger", "chunker", "build", "check", "attach")) {
        parameters.put(part, "Algorithm", "MAXENT");
        parameters.put(part, "Iterations", iterations);
        parameters.put(part, "Cutoff", cutoff);
      }
      HeadRules rules = rules(language, headRules);
      ParserModel model =
          type.equals("CHUNKING")
              ? opennlp.tools.parser.chunking.Parser.train(
                  language, samples(trees), rules, parameters)
              : opennlp.tools.parser.treeinsert.Parser.train(
                  language, samples(trees), rules, parameters);
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      model.serialize(file);
      return file.toByteArray();
    };
  }

  /** With {@code ?:}, javac 25 would name the two classes' superclass, which the peer lacks. */
  private static HeadRules rules(String language, String text) throws IOException {
    if (language.equals("spa")) {
      return new AncoraSpanishHeadRules(new StringReader(text));
    }
    return new opennlp.tools.parser.lang.en.HeadRules(new StringReader(text));
  }

  /** The best trees of a line, each as its nodes with their heads, and their probabilities. */
  public static Call<String> parse(byte[] model, int count, int beamSize, double advance) {
    return () -> {
      Parser parser =
          ParserFactory.create(new ParserModel(new ByteArrayInputStream(model)), beamSize, advance);
      return line ->
          Stream.of(ParserTool.parseLine(line, parser, count)).map(ParserCalls::describe).toList();
    };
  }

  /** The nodes go by position: the peer's tree-insert parser may list marks out of order. */
  private static Result describe(Parse tree) {
    List<Parse> nodes = new ArrayList<>(List.of(tree.getChildren()));
    for (int i = 0; i < nodes.size(); i++) {
      if (!nodes.get(i).isPosTag()) {
        nodes.addAll(List.of(nodes.get(i).getChildren()));
      }
    }
    nodes.sort(Comparator.comparing(Parse::getSpan));
    List<String> labels = new ArrayList<>(List.of(tree.getType()));
    nodes.forEach(
        node ->
            labels.add(node.getType() + " " + node.getCoveredText() + " ^" + node.getHeadIndex()));
    return Result.ranked(
        labels, tree.getProb(), nodes.stream().mapToDouble(Parse::getProb).toArray());
  }

  /** The best tree of a line, in brackets. */
  public static Call<String> brackets(byte[] model) {
    return () -> {
      Parser parser = ParserFactory.create(new ParserModel(new ByteArrayInputStream(model)));
      return line -> Result.only(List.of(show(ParserTool.parseLine(line, parser, 1)[0])));
    };
  }

  /** A tree as it prints after it was read. */
  public static Call<String> readAndShow() {
    return () ->
        line -> {
          Parse tree = Parse.parseParse(line);
          return Result.only(List.of(show(tree), tree.getText(), tree.getTagNodes().length));
        };
  }

  private static ObjectStream<Parse> samples(List<String> trees) {
    return new ParseSampleStream(new CollectionObjectStream<>(trees));
  }

  private static String show(Parse tree) {
    StringBuffer text = new StringBuffer();
    tree.show(text);
    return text.toString();
  }
}
