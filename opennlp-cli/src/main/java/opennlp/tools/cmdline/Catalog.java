package opennlp.tools.cmdline;

import java.util.ArrayList;
import java.util.List;
import opennlp.tools.cmdline.annotate.AnnotateTool;
import opennlp.tools.cmdline.component.CategoryTask;
import opennlp.tools.cmdline.component.ChunkTask;
import opennlp.tools.cmdline.component.CorefTask;
import opennlp.tools.cmdline.component.LanguageTask;
import opennlp.tools.cmdline.component.LemmaTask;
import opennlp.tools.cmdline.component.NameTask;
import opennlp.tools.cmdline.component.ParserTask;
import opennlp.tools.cmdline.component.PosTask;
import opennlp.tools.cmdline.component.SentenceTask;
import opennlp.tools.cmdline.component.TaggerReplacerTool;
import opennlp.tools.cmdline.component.TokenTask;
import opennlp.tools.cmdline.cvd.DebuggerTool;
import opennlp.tools.cmdline.dictionary.CensusDictionaryTool;
import opennlp.tools.cmdline.dictionary.DictionaryBuilderTool;
import opennlp.tools.cmdline.entitylinker.EntityLinkerTool;
import opennlp.tools.cmdline.languagemodel.LanguageModelTool;
import opennlp.tools.cmdline.languagemodel.LanguageModelTrainerTool;
import opennlp.tools.cmdline.morfologik.CompilerTool;
import opennlp.tools.cmdline.morfologik.TableTool;
import opennlp.tools.cmdline.run.DetokenizerTool;
import opennlp.tools.cmdline.run.SimpleTokenizerTool;
import opennlp.tools.cmdline.task.ConverterTool;
import opennlp.tools.cmdline.task.CrossValidatorTool;
import opennlp.tools.cmdline.task.EvaluatorTool;
import opennlp.tools.cmdline.task.RunTool;
import opennlp.tools.cmdline.task.Task;
import opennlp.tools.cmdline.task.TrainerTool;
import opennlp.tools.cmdline.task.UpdaterTool;
import opennlp.tools.parser.ParserModel;

/** The list of tools. It loads the classes of none, so that a tool pays only for its own. */
final class Catalog {
  private Catalog() {}

  private enum Component {
    SENTENCES(
        "sentence detector",
        "SentenceDetector",
        "SentenceDetectorTrainer",
        "SentenceDetectorEvaluator",
        "SentenceDetectorCrossValidator"),
    TOKENS(
        "tokenizer",
        "TokenizerME",
        "TokenizerTrainer",
        "TokenizerMEEvaluator",
        "TokenizerCrossValidator"),
    TAGS(
        "part-of-speech tagger",
        "POSTagger",
        "POSTaggerTrainer",
        "POSTaggerEvaluator",
        "POSTaggerCrossValidator"),
    LEMMAS(
        "lemmatizer",
        "LemmatizerME",
        "LemmatizerTrainerME",
        "LemmatizerEvaluator",
        "LemmatizerCrossValidator"),
    NAMES(
        "name finder",
        "TokenNameFinder",
        "TokenNameFinderTrainer",
        "TokenNameFinderEvaluator",
        "TokenNameFinderCrossValidator"),
    CHUNKS("chunker", "ChunkerME", "ChunkerTrainerME", "ChunkerEvaluator", "ChunkerCrossValidator"),
    TREES("parser", "Parser", "ParserTrainer", "ParserEvaluator", "ParserCrossValidator"),
    COREFERENCE(
        "coreference resolver",
        "Coreference",
        "CoreferenceTrainer",
        "CoreferenceEvaluator",
        "CoreferenceCrossValidator"),
    CATEGORIES(
        "document categorizer",
        "Doccat",
        "DoccatTrainer",
        "DoccatEvaluator",
        "DoccatCrossValidator"),
    LANGUAGES(
        "language detector",
        "LanguageDetector",
        "LanguageDetectorTrainer",
        "LanguageDetectorEvaluator",
        "LanguageDetectorCrossValidator");

    private final String noun;
    private final String runner;
    private final String trainer;
    private final String evaluator;
    private final String validator;

    Component(String noun, String runner, String trainer, String evaluator, String validator) {
      this.noun = noun;
      this.runner = runner;
      this.trainer = trainer;
      this.evaluator = evaluator;
      this.validator = validator;
    }

    Task<?, ?> task() {
      return switch (this) {
        case SENTENCES -> new SentenceTask();
        case TOKENS -> new TokenTask();
        case TAGS -> new PosTask();
        case LEMMAS -> new LemmaTask();
        case NAMES -> new NameTask();
        case CHUNKS -> new ChunkTask();
        case TREES -> new ParserTask();
        case COREFERENCE -> new CorefTask();
        case CATEGORIES -> new CategoryTask();
        case LANGUAGES -> new LanguageTask();
      };
    }
  }

  // Lambdas, because a constructor reference would load its class, and with it the libraries of a
  // tool that is not being run.
  static List<ToolEntry> tools() {
    List<ToolEntry> tools = new ArrayList<>();
    tools.add(
        new ToolEntry(
            "Annotate",
            "Finds sentences, words, tags, phrases and names in text",
            () -> new AnnotateTool()));
    tools.add(
        new ToolEntry(
            "CasVisualDebugger",
            "Shows all layers of a text in UIMA's CAS Visual Debugger",
            () -> new DebuggerTool()));
    tools.add(
        new ToolEntry(
            "SimpleTokenizer",
            "Cuts standard input into tokens by character class",
            () -> new SimpleTokenizerTool()));
    tools.add(
        new ToolEntry(
            "DictionaryDetokenizer",
            "Joins the tokens of standard input into text",
            () -> new DetokenizerTool()));
    tools.add(
        new ToolEntry(
            "EntityLinker",
            "Links the names of standard input to a data set",
            () -> new EntityLinkerTool()));
    tools.add(
        new ToolEntry(
            "NGramLanguageModel",
            "Scores and continues the lines of standard input",
            () -> new LanguageModelTool()));
    tools.add(
        new ToolEntry(
            "NGramLanguageModelTrainer",
            "Trains an n-gram language model",
            () -> new LanguageModelTrainerTool()));
    for (Component each : Component.values()) {
      tools.add(
          new ToolEntry(
              each.runner,
              "Runs a " + each.noun + " on standard input",
              () -> new RunTool<>(each.task())));
      tools.add(
          new ToolEntry(
              each.trainer, "Trains a " + each.noun, () -> new TrainerTool<>(each.task())));
      tools.add(
          new ToolEntry(
              each.evaluator, "Scores a " + each.noun, () -> new EvaluatorTool<>(each.task())));
      tools.add(
          new ToolEntry(
              each.validator,
              "Cross-validates a " + each.noun,
              () -> new CrossValidatorTool<>(each.task())));
      if (each != Component.COREFERENCE) {
        tools.add(
            new ToolEntry(
                each.runner.replaceFirst("ME$", "") + "Converter",
                "Converts a corpus to the format of the " + each.noun,
                () -> new ConverterTool<>(each.task())));
      }
    }
    tools.addAll(parserUpdaters());
    tools.addAll(dictionaryBuilders());
    tools.addAll(morfologikTools());
    return List.copyOf(tools);
  }

  private static List<ToolEntry> dictionaryBuilders() {
    return List.of(
        new ToolEntry(
            "DictionaryBuilder",
            "Makes a dictionary of the lines of a file",
            () -> new DictionaryBuilderTool()),
        new ToolEntry(
            "CensusDictionaryCreator",
            "Makes a dictionary of the names of a census list",
            () -> new CensusDictionaryTool()));
  }

  private static List<ToolEntry> morfologikTools() {
    return List.of(
        new ToolEntry(
            "MorfologikDictionaryBuilder",
            "Compiles a table to a Morfologik dictionary",
            () -> new CompilerTool()),
        new ToolEntry(
            "XMLDictionaryToTable",
            "Writes an XML tag dictionary as a Morfologik table",
            () -> new TableTool()));
  }

  private static List<ToolEntry> parserUpdaters() {
    return List.of(
        new ToolEntry(
            "BuildModelUpdater",
            "Trains the build model of a parser anew",
            () -> new UpdaterTool<>(new ParserTask(), ParserModel::retrainBuildModel)),
        new ToolEntry(
            "CheckModelUpdater",
            "Trains the check model of a parser anew",
            () -> new UpdaterTool<>(new ParserTask(), ParserModel::retrainCheckModel)),
        new ToolEntry(
            "TaggerModelReplacer",
            "Replaces the tagger of a parser",
            () -> new TaggerReplacerTool()));
  }
}
