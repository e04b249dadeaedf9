package opennlp.uima.parser;

import java.io.IOException;
import opennlp.tools.parser.AbstractBottomUpParser;
import opennlp.tools.parser.HeadRules;
import opennlp.tools.parser.Parse;
import opennlp.tools.parser.ParserType;
import opennlp.tools.parser.lang.es.AncoraSpanishHeadRules;
import opennlp.tools.util.InsufficientTrainingDataException;
import opennlp.tools.util.TrainingParameters;
import opennlp.uima.internal.Annotations;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.ModelSlot;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.TokenSequence;
import opennlp.uima.internal.TreeLayer;
import opennlp.uima.internal.training.Batch;
import opennlp.uima.internal.training.SampleFormat;
import opennlp.uima.internal.training.TokenTrainer;
import opennlp.uima.internal.training.TrainingFiles;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Type;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.jspecify.annotations.Nullable;

/**
 * Trains a parser, with its own tagger and chunker. Each sentence with a whole tree is a sample.
 */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT and resolve.
@ResourceMetaData(name = "ParserTrainer", description = "Trains a parser.")
@TypeCapability(
    inputs = {
      Names.SENTENCE,
      Names.TOKEN,
      Names.PARSE,
      Names.PARSE + ":parseType",
      Names.PARSE + ":children"
    })
public class ParserTrainer extends TokenTrainer<Parse> {
  public static final String PARAM_PARSE_TYPE = Names.PARSE_TYPE;
  public static final String PARAM_TYPE_FEATURE = Names.TYPE_FEATURE;
  public static final String PARAM_CHILDREN_FEATURE = Names.CHILDREN_FEATURE;
  public static final String PARAM_PARSER_TYPE = "opennlp.uima.parser.ParserType";
  public static final String PARAM_HEAD_RULES_FILE = "opennlp.uima.parser.HeadRulesFile";

  @ConfigurationParameter(
      name = PARAM_PARSE_TYPE,
      defaultValue = Names.PARSE,
      description = "The type of the tree nodes.")
  private String parseTypeName;

  @ConfigurationParameter(
      name = PARAM_TYPE_FEATURE,
      defaultValue = Names.DEFAULT_TYPE_FEATURE,
      description = Names.ABOUT_TYPE_FEATURE)
  private String typeFeature;

  @ConfigurationParameter(
      name = PARAM_CHILDREN_FEATURE,
      defaultValue = Names.DEFAULT_CHILDREN_FEATURE,
      description = Names.ABOUT_CHILDREN_FEATURE)
  private String childrenFeature;

  @ConfigurationParameter(
      name = PARAM_PARSER_TYPE,
      defaultValue = "CHUNKING",
      description = "The kind of parser: CHUNKING or TREEINSERT.")
  private ParserType parserType;

  @ConfigurationParameter(
      name = PARAM_HEAD_RULES_FILE,
      mandatory = false,
      description =
          "The rules that find the head of a phrase, in AnCora's format for Spanish. Unset means the built-in English ones.")
  private @Nullable String rulesFile;

  private TreeLayer trees;

  public ParserTrainer() {
    super(SampleFormat.TREES, "a tree over the tokens of a sentence");
  }

  @Override
  protected Learner<Parse> learner(TrainingParameters parameters, TrainingFiles files)
      throws IOException {
    if (rulesFile == null && !ModelSlot.isEnglish(language())) {
      String lack =
          "Only the English head rules are built in. Name a file of rules with "
              + PARAM_HEAD_RULES_FILE
              + ".";
      if (!isOptional()) {
        throw new IllegalArgumentException(lack);
      }
      return samples -> {
        throw new InsufficientTrainingDataException(lack);
      };
    }
    HeadRules rules = rules(files);
    return samples ->
        switch (parserType) {
          case CHUNKING ->
              opennlp.tools.parser.chunking.Parser.train(language(), samples, rules, parameters);
          case TREEINSERT ->
              opennlp.tools.parser.treeinsert.Parser.train(language(), samples, rules, parameters);
        };
  }

  private HeadRules rules(TrainingFiles files) throws IOException {
    if (rulesFile == null) {
      return opennlp.tools.parser.lang.en.HeadRules.standard();
    }
    TrainingFiles.Loader<HeadRules> reader =
        language().matches("(?i)(es|spa)([-_].*)?")
            ? new AncoraSpanishHeadRules.HeadRulesSerializer()::create
            : new opennlp.tools.parser.lang.en.HeadRules.HeadRulesSerializer()::create;
    return files.read(PARAM_HEAD_RULES_FILE, rulesFile, reader);
  }

  @Override
  protected void resolve(Layout layout, Type token) throws AnalysisEngineProcessException {
    trees = layout.trees(token, parseTypeName, typeFeature, childrenFeature, null);
  }

  @Override
  protected void collect(CAS cas, Batch<Parse> batch) {
    Annotations nodes = new Annotations(cas, trees.type());
    for (TokenSequence sentence : sentences(cas)) {
      TreeLayer.Tree tree = trees.read(sentence, sentence.covered(nodes));
      boolean incomplete =
          tree.phrases().stream()
              .anyMatch(phrase -> AbstractBottomUpParser.INC_NODE.equals(phrase.getType()));
      Parse parse = incomplete ? null : tree.toParse(sentence.words());
      if (parse == null) {
        batch.leaveOut("sentences without a whole tree", sentence);
      } else {
        batch.add(parse);
      }
    }
  }
}
