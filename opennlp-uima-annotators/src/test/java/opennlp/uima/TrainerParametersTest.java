package opennlp.uima;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.uima.resource.metadata.ConfigurationParameter;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TrainerParametersTest {
  private static final Map<Trainable, Map<String, String>> USUAL = new EnumMap<>(Trainable.class);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "POS, Iterations, 3",
    "POS, Cutoff, 9",
    "POS, TrainingParamsFile, training/parameters.txt",
    "POS, TagDictionaryName, training/tags.xml",
    "POS, postag.TagDictionaryCutoff, 2",
    "POS, FeatureGeneratorFile, training/features.xml",
    "SENTENCES, EOSChars, .s",
    "SENTENCES, sentdetect.UseTokenEnd, false",
    "SENTENCES, AbbreviationsFile, training/abbreviations.xml",
    "SENTENCES, Factory, opennlp.tools.sentdetect.RichSentenceDetectorFactory",
    "TOKENS, tokenizer.IsAlphaNumericOptimization, true",
    "TOKENS, AbbreviationsFile, training/abbreviations.xml",
    "TOKENS, Factory, opennlp.tools.tokenize.RichTokenizerFactory",
    "LEMMAS, Factory, opennlp.tools.lemmatizer.RichLemmatizerFactory",
    "CHUNKS, Factory, opennlp.tools.chunker.RichChunkerFactory",
    "CHUNKS, POSFeature, pos",
    "NAMES, namefind.SequenceCodec, BILOU",
    "NAMES, NameTypeMap, who:opennlp.uima.Person",
    "NAMES, FeatureGeneratorFile, training/features.xml",
    "PARSER, parser.ParserType, TREEINSERT",
    "PARSER, parser.HeadRulesFile, training/heads.txt",
    "CATEGORIES, doccat.FeatureGenerators, opennlp.tools.doccat.NGramFeatureGenerator",
    "LANGUAGES, ContainerType, uima.tcas.Annotation"
  })
  void aParameterChangesTheModel(Trainable task, String parameter, String text) throws Exception {
    Object value =
        text.matches("\\d+")
            ? Integer.valueOf(text)
            : text.matches("true|false") ? Boolean.valueOf(text) : text;
    if (!USUAL.containsKey(task)) {
      USUAL.put(task, content(Lessons.train(task, folder)));
      assertThat(content(Lessons.train(task, folder))).isEqualTo(USUAL.get(task));
    }

    assertThat(content(Lessons.train(task, folder, parameter, value)))
        .isNotEqualTo(USUAL.get(task));
  }

  @ParameterizedTest
  @EnumSource
  void aMisspeltTypeOrFeatureIsNamedAtTheFirstDocument(Trainable task) throws Exception {
    List<String> parameters =
        Stream.of(
                Lessons.describe(task.descriptor, folder)
                    .getMetaData()
                    .getConfigurationParameterDeclarations()
                    .getConfigurationParameters())
            .map(ConfigurationParameter::getName)
            .filter(name -> name.matches(".*(?<!Parser)(Type|Feature)"))
            .toList();

    assertThat(parameters).isNotEmpty();
    for (String parameter : parameters) {
      assertThatThrownBy(
              () -> Lessons.train(task, folder, parameter.replace("opennlp.uima.", ""), "Wrong"))
          .hasStackTraceContaining(parameter + " is \"Wrong\"");
    }
  }

  /** Leaves out the time of training, and the models inside a parser, which have their own. */
  private static Map<String, String> content(Path model) throws Exception {
    Map<String, String> entries = new TreeMap<>();
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(model))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        String bytes = new String(zip.readAllBytes(), ISO_8859_1);
        if (!bytes.startsWith("PK")) {
          entries.put(entry.getName(), bytes.replaceAll("(?m)^(#|Timestamp=).*", ""));
        }
      }
    }
    return entries;
  }
}
