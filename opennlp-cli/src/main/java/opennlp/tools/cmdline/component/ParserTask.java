package opennlp.tools.cmdline.component;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import opennlp.engine.container.Extensions;
import opennlp.engine.text.Chars;
import opennlp.tools.cmdline.report.Measure;
import opennlp.tools.cmdline.report.Mistakes;
import opennlp.tools.cmdline.run.Filter;
import opennlp.tools.cmdline.task.Task;
import opennlp.tools.cmdline.tool.ToolFailure;
import opennlp.tools.cmdline.tool.ToolFiles;
import opennlp.tools.parser.HeadRules;
import opennlp.tools.parser.Parse;
import opennlp.tools.parser.ParserEvaluator;
import opennlp.tools.parser.ParserFactory;
import opennlp.tools.parser.ParserModel;
import opennlp.tools.parser.ParserType;
import opennlp.tools.parser.lang.es.AncoraSpanishHeadRules;
import opennlp.tools.util.eval.Evaluator;
import opennlp.tools.util.model.ArtifactSerializer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The parser. */
public final class ParserTask implements Task<Parse, ParserModel> {
  private final ParserRun run = new ParserRun();

  @Option(
      names = "-parserType",
      paramLabel = "CHUNKING|TREEINSERT",
      description = "The kind of parser. Default: CHUNKING.")
  private ParserType type = ParserType.CHUNKING;

  @Option(
      names = "-headRules",
      paramLabel = "FILE",
      description = "The rules that find the head of a phrase. Default for English: built in.")
  private @Nullable Path rulesFile;

  @Option(
      names = "-headRulesSerializerImpl",
      paramLabel = "CLASS",
      description =
          "The ArtifactSerializer that reads the rules. Default: AnCora's for Spanish, else the English one.")
  private @Nullable String rulesReader;

  @Override
  public String kind() {
    return "Parser";
  }

  @Override
  public ParserModel load(Path file) throws IOException {
    return new ParserModel(file);
  }

  @Override
  public List<Object> runOptions() {
    return List.of(run);
  }

  @Override
  public Filter filter(List<ParserModel> models) throws IOException, ToolFailure {
    return run.filter(models.get(0));
  }

  @Override
  public Class<Parse> sampleType() {
    return Parse.class;
  }

  @Override
  public String nativeForm(Parse tree) {
    return tree.toStringPennTreebank();
  }

  @Override
  public Trainer<Parse, ParserModel> trainer(Setup setup) throws IOException, ToolFailure {
    if (setup.factory() != null) {
      throw ToolFailure.usage("The parser has no factory. Leave out -factory.");
    }
    HeadRules rules = rules(Chars.lower(setup.language()));
    return trees ->
        switch (type) {
          case CHUNKING ->
              opennlp.tools.parser.chunking.Parser.train(
                  setup.language(), trees, rules, setup.parameters());
          case TREEINSERT ->
              opennlp.tools.parser.treeinsert.Parser.train(
                  setup.language(), trees, rules, setup.parameters());
        };
  }

  private HeadRules rules(String language) throws IOException, ToolFailure {
    if (rulesFile == null) {
      if (rulesReader != null || !List.of("en", "eng").contains(language)) {
        throw ToolFailure.usage(
            "Only the English head rules are built in. Name a file of rules with -headRules.");
      }
      return opennlp.tools.parser.lang.en.HeadRules.standard();
    }
    ArtifactSerializer<?> reader;
    if (rulesReader != null) {
      reader = Extensions.create(ArtifactSerializer.class, rulesReader);
    } else if (List.of("es", "spa").contains(language)) {
      reader = new AncoraSpanishHeadRules.HeadRulesSerializer();
    } else {
      reader = new opennlp.tools.parser.lang.en.HeadRules.HeadRulesSerializer();
    }
    if (ToolFiles.<Object>read("head rules", rulesFile, reader::create)
        instanceof HeadRules rules) {
      return rules;
    }
    throw ToolFailure.usage(rulesReader + " does not read head rules.");
  }

  @Override
  public Evaluator<Parse> evaluator(ParserModel model) {
    return new ParserEvaluator(ParserFactory.create(model));
  }

  @Override
  public Measure measure() {
    return Measure.SPANS;
  }

  @Override
  public String mistake(Parse reference, Parse prediction) {
    return Mistakes.of(reference.toStringPennTreebank(), prediction.toStringPennTreebank(), "");
  }
}
