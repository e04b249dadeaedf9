package opennlp.tools.cmdline;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.training.Trainer;
import opennlp.uima.reader.ConlluReader;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Case U6. A tool that has no reader for CoNLL-U gets the samples that the consumer traced. */
class TrainerConsumersTest {
  private static final Path OWLS =
      Path.of("../opennlp-uima-annotators/src/test/resources/training/owls.conllu");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "SentenceDetectorTrainer, SentenceDetectorTrainer.conllu, MAXENT",
    "TokenizerTrainer, TokenizerTrainer.conllu, MAXENT_QN",
    "PosTaggerTrainer, POSTaggerTrainer.conllu, MAXENT",
    "PosTaggerTrainer, POSTaggerTrainer.conllu, CRF",
    "LemmatizerTrainer, LemmatizerTrainerME.conllu, PERCEPTRON",
    "LemmatizerTrainer, LemmatizerTrainerME.conllu, CRF",
    "ChunkerTrainer, ChunkerTrainerME, PERCEPTRON_SEQUENCE",
    "NameFinderTrainer, TokenNameFinderTrainer, CRF",
    "ParserTrainer, ParserTrainer, PERCEPTRON",
    "CoreferencerTrainer, CoreferenceTrainer, MAXENT",
    "DocumentCategorizerTrainer, DoccatTrainer, NAIVEBAYES",
    "LanguageDetectorTrainer, LanguageDetectorTrainer, MAXENT"
  })
  void aConsumerAndItsToolGiveTheSameWeights(String consumer, String tool, String algorithm)
      throws Exception {
    String owls = Files.readString(OWLS).repeat(6);
    String bats = owls.replace("owl", "bat");
    Path corpus = folder.resolve("corpus");
    Files.writeString(Files.createDirectories(corpus.resolve("a")).resolve("1.conllu"), owls);
    Files.writeString(Files.createDirectories(corpus.resolve("b")).resolve("2.conllu"), bats);
    Path whole = Files.writeString(folder.resolve("whole.conllu"), owls + bats);
    Path trace = folder.resolve("trace");
    Path fromConsumer = folder.resolve("consumer.bin");
    Path fromTool = folder.resolve("tool.bin");
    boolean languages = tool.startsWith("Language");
    boolean chains = tool.startsWith("Coref");
    List<Object> settings =
        new ArrayList<>(
            List.of(
                Names.MODEL,
                fromConsumer.toString(),
                Trainer.PARAM_TRACE_FILE,
                trace.toString(),
                Trainer.PARAM_ALGORITHM,
                algorithm));
    if (chains) {
      // The tool takes trees, chunks and names from models alone.
      settings.addAll(List.of(Names.PARSE_TYPE, "", Names.CHUNK_TYPE, "", Names.NAME_TYPE_MAP, ""));
    }

    SimplePipeline.runPipeline(
        createReaderDescription(
            ConlluReader.class,
            ConlluReader.PARAM_SOURCE,
            corpus.toString(),
            ConlluReader.PARAM_FOLDER_LABEL,
            languages ? "LANGUAGE" : "CATEGORY"),
        createEngineDescription("opennlp.uima.descriptors." + consumer, settings.toArray()));
    List<Object> command =
        new ArrayList<>(List.of(tool, "-algorithm", algorithm, "-model", fromTool));
    command.addAll(List.of("-data", chains || tool.endsWith(".conllu") ? whole : trace));
    command.addAll(languages ? List.of() : List.of("-lang", "en"));
    command.addAll(tool.startsWith("Sentence") ? List.of("-sentencesPerSample", 3) : List.of());
    Run run = Run.tool(command.toArray());

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(weights(fromConsumer)).isNotEmpty().isEqualTo(weights(fromTool));
  }

  private static Map<String, String> weights(Path model) throws IOException {
    try (InputStream in = Files.newInputStream(model)) {
      return weights(new ZipInputStream(in));
    }
  }

  /** A parser holds its tagger and its chunker as whole models. */
  private static Map<String, String> weights(ZipInputStream zip) throws IOException {
    Map<String, String> found = new TreeMap<>();
    for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
      if (entry.getName().endsWith(".model")) {
        found.put(entry.getName(), HexFormat.of().formatHex(zip.readAllBytes()));
      } else if (entry.getName().endsWith(".postagger") || entry.getName().endsWith(".chunker")) {
        found.putAll(weights(new ZipInputStream(zip)));
      }
    }
    return found;
  }
}
