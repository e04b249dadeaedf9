package opennlp.tools.cmdline.component;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import opennlp.engine.corpus.Lines;
import opennlp.engine.text.Chars;
import opennlp.tools.cmdline.corpus.CorefLayers;
import opennlp.tools.cmdline.corpus.CorefPreparation;
import opennlp.tools.cmdline.corpus.Preparation;
import opennlp.tools.cmdline.report.Measure;
import opennlp.tools.cmdline.report.Mistakes;
import opennlp.tools.cmdline.run.Filter;
import opennlp.tools.cmdline.task.Task;
import opennlp.tools.cmdline.tool.ToolFailure;
import opennlp.tools.coref.CorefEvaluator;
import opennlp.tools.coref.CorefME;
import opennlp.tools.coref.CorefModel;
import opennlp.tools.coref.CorefSample;
import opennlp.tools.coref.CorefSentence;
import opennlp.tools.parser.Parse;
import opennlp.tools.postag.POSSample;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.eval.Evaluator;

/** Coreference. */
public final class CorefTask implements Task<CorefSample, CorefModel> {
  private final CorefLayers layers = new CorefLayers();

  @Override
  public String kind() {
    return "Coreference";
  }

  @Override
  public CorefModel load(Path file) throws IOException {
    return new CorefModel(file);
  }

  @Override
  public List<Object> runOptions() {
    return List.of(layers);
  }

  @Override
  public Filter filter(List<CorefModel> models) throws IOException, ToolFailure {
    CorefME resolver = new CorefME(models.get(0));
    UnaryOperator<List<CorefSentence>> prepare = layers.load();
    return new Filter(
        Filter.Unit.DOCUMENT,
        lines -> {
          List<CorefSentence> sentences = new ArrayList<>();
          for (String line : lines.lines().filter(text -> !Lines.isBlank(text)).toList()) {
            sentences.add(sentence(line));
          }
          List<CorefSentence> document = prepare.apply(sentences);
          return CorefConllu.of(new CorefSample(document, resolver.resolve(document)));
        });
  }

  /** Reads tokens if a model will tag them, else what the parser or the tagger prints. */
  private CorefSentence sentence(String line) throws InvalidFormatException {
    if (layers.tags()) {
      String[] tokens = Chars.split(line);
      return new CorefSentence(
          tokens, Collections.nCopies(tokens.length, "_").toArray(new String[0]));
    }
    try {
      if (line.stripLeading().startsWith("(") && line.stripTrailing().endsWith(")")) {
        return CorefSentence.of(Parse.parseParse(line));
      }
      POSSample tagged = POSSample.parse(line);
      return new CorefSentence(tagged.getSentence(), tagged.getTags());
    } catch (IllegalArgumentException | InvalidFormatException e) {
      throw new InvalidFormatException(
          e.getMessage()
              + " Give a tree or word_TAG pairs on each line, or plain tokens with -parserModel or -posModel.",
          e);
    }
  }

  @Override
  public Class<CorefSample> sampleType() {
    return CorefSample.class;
  }

  @Override
  public Preparation<CorefSample> preparation() {
    return new CorefPreparation();
  }

  @Override
  public Trainer<CorefSample, CorefModel> trainer(Setup setup) throws ToolFailure {
    if (setup.factory() != null) {
      throw ToolFailure.usage("Coreference has no factory to replace. Leave out -factory.");
    }
    return samples -> CorefME.train(setup.language(), samples, setup.parameters());
  }

  @Override
  public Evaluator<CorefSample> evaluator(CorefModel model) {
    return new CorefEvaluator(new CorefME(model));
  }

  @Override
  public Measure measure() {
    return Measure.CHAINS;
  }

  @Override
  public String mistake(CorefSample reference, CorefSample prediction) {
    return Mistakes.of(reference, prediction, "");
  }
}
