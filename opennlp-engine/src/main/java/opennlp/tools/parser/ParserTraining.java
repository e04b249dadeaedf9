package opennlp.tools.parser;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import opennlp.engine.container.Manifest;
import opennlp.engine.linear.LinearModel;
import opennlp.engine.text.Chars;
import opennlp.engine.text.Notices;
import opennlp.engine.train.Settings;
import opennlp.engine.train.Training;
import opennlp.tools.chunker.ChunkSample;
import opennlp.tools.chunker.ChunkerME;
import opennlp.tools.chunker.ChunkerModel;
import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSSample;
import opennlp.tools.postag.POSTaggerFactory;
import opennlp.tools.postag.POSTaggerME;
import opennlp.tools.util.CollectionObjectStream;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.TrainingParameters;
import opennlp.tools.util.model.SerializableArtifact;

/** Trains the parts of a parser model on a treebank. */
final class ParserTraining {
  private static final String TAGGER = "tagger";
  private static final String CHUNKER = "chunker";
  private static final String GRAMS = "dict";
  private static final List<String> NAMESPACES =
      List.of(Stage.BUILD.key(), Stage.CHECK.key(), Stage.ATTACH.key(), TAGGER, CHUNKER, GRAMS);
  private static final int DEFAULT_CUTOFF = 5;
  private static final int CHUNKING_TAG_BEAM = 10;

  private final ParserType type;
  private final HeadRules rules;
  private final TrainingParameters parameters;
  private final List<Parse> trees = new ArrayList<>();

  /** Those that are not too long to be parsed. */
  private final List<Parse> shortTrees = new ArrayList<>();

  private final Map<String, String> report = new HashMap<>();

  ParserTraining(
      ParserType type, ObjectStream<Parse> samples, HeadRules rules, TrainingParameters parameters)
      throws IOException {
    if (!(rules instanceof SerializableArtifact)) {
      throw new IllegalArgumentException(
          rules.getClass().getName()
              + " cannot be stored in a model. Implement SerializableArtifact.");
    }
    this.type = type;
    this.rules = rules;
    this.parameters = parameters;
    NAMESPACES.forEach(namespace -> Settings.check(of(namespace)));
    Training.checkForEvents(of(Stage.BUILD.key()));
    Training.checkForEvents(of(Stage.CHECK.key()));
    for (Parse tree = samples.read(); tree != null; tree = samples.read()) {
      int length = tree.getTokenNodes().length;
      if (length > 0) {
        trees.add(tree);
      }
      if (length > 0 && length <= AbstractBottomUpParser.MAX_TOKENS) {
        shortTrees.add(tree);
      }
    }
    if (shortTrees.size() < trees.size()) {
      Notices.warn(
          (trees.size() - shortTrees.size())
              + " trees have over "
              + AbstractBottomUpParser.MAX_TOKENS
              + " tokens, and train only tags and chunks. Split them into sentences.");
    }
  }

  /**
   * The parameters of one part. A key without a prefix holds for every part that does not set it.
   */
  private TrainingParameters of(String namespace) {
    TrainingParameters own = parameters.getParameters(namespace);
    parameters.getSettings().forEach(own::putIfAbsent);
    return own;
  }

  ParserModel model(String language) throws IOException {
    TrainingParameters tagging = of(TAGGER);
    if (type == ParserType.CHUNKING) {
      tagging.putIfAbsent(Manifest.BEAM_SIZE, CHUNKING_TAG_BEAM);
    }
    POSModel tagger =
        POSTaggerME.train(
            language, samples(ParserTraining::tagSample), tagging, new POSTaggerFactory());
    ChunkerModel chunker =
        ChunkerME.train(
            language, samples(this::chunkSample), of(CHUNKER), new ParserChunkerFactory());
    ParserParts parts =
        new ParserParts(
            type,
            train(Stage.BUILD),
            train(Stage.CHECK),
            type == ParserType.TREEINSERT ? train(Stage.ATTACH) : null,
            tagger,
            chunker,
            rules);
    return new ParserModel(language, parts, report);
  }

  private <S> ObjectStream<S> samples(Function<Parse, S> convert) {
    return new CollectionObjectStream<>(trees.stream().map(convert).toList());
  }

  private static POSSample tagSample(Parse tree) {
    List<Parse> tags = List.of(tree.getTagNodes());
    return new POSSample(
        tags.stream().map(Parse::getCoveredText).toList(),
        tags.stream().map(Parse::getType).toList());
  }

  private ChunkSample chunkSample(Parse tree) {
    List<String> outcomes = new ArrayList<>();
    for (Node item : new GoldTree(tree, rules, false).chunks()) {
      outcomes.add(item.isTag() ? "O" : Label.START + item.type.text());
      for (int i = 1; i < item.children.size(); i++) {
        outcomes.add(Label.CONTINUE + item.type.text());
      }
    }
    POSSample tags = tagSample(tree);
    return new ChunkSample(tags.getSentence(), tags.getTags(), outcomes.toArray(new String[0]));
  }

  LinearModel train(Stage stage) throws IOException {
    List<Parse> unreached = new ArrayList<>();
    HeadGrams grams =
        type == ParserType.CHUNKING && stage == Stage.BUILD ? countGrams() : HeadGrams.ALL;
    Training.Result result =
        Training.ofEvents(
            new CollectionObjectStream<>(shortTrees),
            of(stage.key()),
            (tree, events) -> {
              GoldTree gold = new GoldTree(tree, rules, true);
              if (type == ParserType.TREEINSERT) {
                if (!new InsertEvents(gold, stage, events).write()) {
                  unreached.add(tree);
                }
              } else if (stage == Stage.BUILD) {
                new ShiftReduceEvents(gold).build(events, grams);
              } else {
                new ShiftReduceEvents(gold).check(events);
              }
            });
    if (stage == Stage.BUILD && !unreached.isEmpty()) {
      Notices.warn(
          "The tree-insert parser learns only the start of "
              + unreached.size()
              + " trees, such as "
              + Chars.quote(unreached.get(0).getCoveredText())
              + ". Give each one phrase under its root.");
    }
    result.manifest().forEach((key, value) -> report.put(stage.key() + "." + key, value));
    return result.classifier();
  }

  private HeadGrams countGrams() {
    HeadGrams grams =
        new HeadGrams(of(GRAMS).getIntParameter(TrainingParameters.CUTOFF_PARAM, DEFAULT_CUTOFF));
    for (Parse tree : shortTrees) {
      for (Parse token : tree.getTokenNodes()) {
        grams.countWord(token.getCoveredText());
      }
      new ShiftReduceEvents(new GoldTree(tree, rules, false)).count(grams);
    }
    return grams;
  }
}
