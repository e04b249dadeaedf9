package opennlp.tools.cmdline.corpus;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import opennlp.tools.chunker.ChunkerME;
import opennlp.tools.chunker.ChunkerModel;
import opennlp.tools.cmdline.tool.ToolFailure;
import opennlp.tools.cmdline.tool.ToolFiles;
import opennlp.tools.coref.CorefSentence;
import opennlp.tools.namefind.NameFinderME;
import opennlp.tools.namefind.TokenNameFinderModel;
import opennlp.tools.parser.AbstractBottomUpParser;
import opennlp.tools.parser.Parse;
import opennlp.tools.parser.Parser;
import opennlp.tools.parser.ParserFactory;
import opennlp.tools.parser.ParserModel;
import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSTaggerME;
import opennlp.tools.util.Span;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name the models which prepare a document for coreference. */
public final class CorefLayers {
  @Option(
      names = "-parserModel",
      paramLabel = "FILE",
      description = "A parser, for the tags and the trees.")
  private @Nullable Path parserFile;

  @Option(
      names = "-posModel",
      paramLabel = "FILE",
      description = "A tagger, for the tags if there is no parser.")
  private @Nullable Path taggerFile;

  @Option(
      names = "-chunkerModel",
      paramLabel = "FILE",
      description = "A chunker, for the noun phrases if there are no trees.")
  private @Nullable Path chunkerFile;

  @Option(
      names = "-nameModel",
      paramLabel = "FILE",
      description = "A name finder. May be given several times.")
  private List<Path> nameFiles = new ArrayList<>();

  /** Whether the sentences get new tags, so that they need none of their own. */
  public boolean tags() {
    return parserFile != null || taggerFile != null;
  }

  /** Loads the models, and returns what adds their results to a document. */
  public UnaryOperator<List<CorefSentence>> load() throws IOException, ToolFailure {
    if (parserFile != null && taggerFile != null) {
      throw ToolFailure.usage(
          "Give -parserModel or -posModel, not both: a parser has its own tagger.");
    }
    List<UnaryOperator<CorefSentence>> steps = new ArrayList<>();
    if (parserFile != null) {
      steps.add(parsing(ToolFiles.read("Parser model", parserFile, ParserModel::new)));
    }
    if (taggerFile != null) {
      steps.add(tagging(ToolFiles.read("POS Tagger model", taggerFile, POSModel::new)));
    }
    if (chunkerFile != null) {
      ChunkerME chunker =
          new ChunkerME(ToolFiles.read("Chunker model", chunkerFile, ChunkerModel::new));
      steps.add(
          sentence ->
              sentence.withChunks(
                  chunker.chunkAsSpans(tokens(sentence), sentence.tags().toArray(new String[0]))));
    }
    List<NameFinderME> finders = new ArrayList<>();
    for (Path file : nameFiles) {
      finders.add(
          new NameFinderME(
              ToolFiles.read("Token Name Finder model", file, TokenNameFinderModel::new)));
    }
    steps.add(
        sentence ->
            sentence.withNames(
                finders.stream()
                    .flatMap(finder -> Stream.of(finder.find(tokens(sentence))))
                    .toArray(Span[]::new)));
    return document -> {
      finders.forEach(NameFinderME::clearAdaptiveData);
      List<CorefSentence> sentences = new ArrayList<>(document);
      steps.forEach(sentences::replaceAll);
      return sentences;
    };
  }

  /** A sentence that is too long for the parser gets its tags alone. */
  private static UnaryOperator<CorefSentence> parsing(ParserModel model) {
    Parser parser = ParserFactory.create(model);
    UnaryOperator<CorefSentence> tagging = tagging(model.getParserTaggerModel());
    return sentence ->
        sentence.tokens().size() > AbstractBottomUpParser.MAX_TOKENS
            ? tagging.apply(sentence)
            : sentence.withParse(parser.parse(Parse.createFromTokens(tokens(sentence))));
  }

  private static UnaryOperator<CorefSentence> tagging(POSModel model) {
    POSTaggerME tagger = new POSTaggerME(model);
    return sentence -> sentence.withTags(tagger.tag(tokens(sentence)));
  }

  private static String[] tokens(CorefSentence sentence) {
    return sentence.tokens().toArray(new String[0]);
  }
}
