package opennlp.dl;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static opennlp.dl.Graph.ANY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.onnxruntime.OrtException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import opennlp.dl.doccat.DocumentCategorizerDL;
import opennlp.dl.namefinder.NameFinderDL;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the files of an export are found and read, and what is said of wrong ones. */
class ExportFilesTest {
  @TempDir Path folder;

  @BeforeEach
  void export() throws IOException {
    Exports.names(folder);
  }

  private String find(String tokens) throws Exception {
    try (var finder = new NameFinderDL(folder)) {
      return Exports.show(finder.find(tokens.split(" ")));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tokenizer_config.json | {"model_max_length":1000000000000000019884624838656} | 0-1 PER, 1-2 PER, 2-3 PER, 3-4 PER
          tokenizer_config.json | {"do_lower_case":false}                      | 2-3 PER
          tokenizer_config.json | {"strip_accents":false}                      | 0-1 PER, 2-3 PER, 3-4 PER
          tokenizer_config.json | {"do_lower_case":false,"strip_accents":true} | 1-2 PER, 2-3 PER
          tokenizer_config.json | {"tokenize_chinese_chars":false}             | 0-1 PER, 1-2 PER, 3-4 PER
          tokenizer_config.json | {"do_lower_case":false,"unk_token":{"content":"oslo"}} | 0-1 LOC, 1-2 LOC, 2-3 PER, 3-4 LOC
          added_tokens.json     | {"bo-x":10}                                  | 0-1 PER, 1-2 PER, 2-3 PER, 3-4 LOC
          tokenizer.json | {"normalizer":{"lowercase":false},"added_tokens":[{"id":10,"content":"Bo-x"}],"model":{"continuing_subword_prefix":"+","vocab":{"[UNK]":2,"[CLS]":3,"[SEP]":4,"A":7,"+nn":1,"ann":0}}} | 0-1 ORG, 3-4 LOC
          """)
  void theTokenizerFollowsItsFiles(String file, String json, String names) throws Exception {
    Files.writeString(folder.resolve(file), json);
    assertThat(find("Ann bó bo中 Bo-x")).isEqualTo(names);
  }

  @Test
  void aWordThatIsNeverSplitStaysWholeOnlyOnItsOwn() throws Exception {
    Files.writeString(
        folder.resolve("vocab.txt"), String.join("\n", Exports.PIECES).replace("oslo", "bo."));
    Files.writeString(folder.resolve("tokenizer_config.json"), "{\"never_split\":[\"bo.\"]}");
    assertThat(find("bo. bo.x")).isEqualTo("0-1 LOC, 1-2 PER");
  }

  @Test
  void aVocabularyIsReadAsPeopleSaveIt() throws Exception {
    Path file = folder.resolve("vocab.txt");
    try (var tool = new NameFinderDL(folder)) {
      for (byte[] saved :
          List.of(
              "a\n\né\n".getBytes(UTF_8),
              "\ufeffa\r\n\r\né".getBytes(UTF_8),
              "a\n\né\n".getBytes(UTF_16),
              "{\n  \"a\": 0, \"é\": 2}".getBytes(UTF_8))) {
        assertThat(tool.loadVocab(Files.write(file, saved).toFile()))
            .containsEntry("a", 0)
            .containsEntry("é", 2);
      }
    }
  }

  @Test
  void theModelMayLieInASubfolderUnderAnyName() throws Exception {
    Path inner = Files.createDirectory(folder.resolve("onnx"));
    Files.move(folder.resolve("model.onnx"), inner.resolve("small é.onnx"));
    assertThat(find("Bo")).isEqualTo("0-1 PER");
    Files.createFile(inner.resolve("large.onnx"));
    assertThatThrownBy(() -> find("Bo")).hasMessageContainingAll("no model.onnx", "large.onnx");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tokenizer.json        | {"model":{"type":"BPE"}}       | model is of the type BPE. Only WordPiece
          tokenizer.json        | {"model":{"vocab":{"a":"b"}}}  | model.vocab.a must be a number
          vocab.txt             | {"<s>":0,"Ġthe":1}             | is a BPE or SentencePiece vocabulary
          vocab.txt             | ''                             | has no piece [CLS]
          config.json           | {"id2label":{"0":              | is not JSON at line 1 column 18
          config.json           | {"id2label":{"0":"O","2":"X"}} | but lacks 1
          config.json           | {"id2label":["O"]}             | id2label must be an object
          config.json           | {"max_position_embeddings":2}  | must be a number from 3 up
          tokenizer_config.json | {"do_lower_case":"no"}         | do_lower_case must be true or false
          """)
  void aWrongFileIsNamedWithItsFault(String file, String text, String fault) throws Exception {
    Files.writeString(folder.resolve(file), text);
    assertThatThrownBy(() -> find("Bo"))
        .isInstanceOf(IOException.class)
        .hasMessageContainingAll(folder.resolve(file).toString(), fault);
  }

  @Test
  void aWrongModelIsRefusedWhenItIsLoaded() throws Exception {
    assertThatThrownBy(() -> new DocumentCategorizerDL(folder))
        .hasMessageContaining("exported for text-classification");
    for (Path other : List.of(Exports.categories(folder.resolve("c")), Exports.vectors(folder))) {
      assertThatThrownBy(() -> new NameFinderDL(other))
          .hasMessageContaining("exported for token-classification");
    }
    Graph sound = Exports.sums().input("audio", Graph.FLOAT, ANY, ANY).output("sums", ANY, 2);
    assertThatThrownBy(() -> new NameFinderDL(Exports.tiny(folder, sound, List.of())))
        .hasMessageContaining("needs the input audio");
    Files.writeString(folder.resolve("model.onnx"), "version https://git-lfs");
    assertThatThrownBy(() -> find("Bo"))
        .isInstanceOf(OrtException.class)
        .hasMessageContaining("does not load as an ONNX model");
    assertThatThrownBy(() -> new NameFinderDL(folder.resolve("none")))
        .hasMessageContaining("is not a folder");
  }

  @Test
  void optionsThatCannotWorkAreRefused() {
    assertThatThrownBy(() -> new NameFinderDL(folder, Exports.windows(50, 50)))
        .hasMessageStartingWith("Windows of 50 pieces cannot overlap by 50.");
    InferenceOptions options = new InferenceOptions();
    options.setGpu(true);
    assertThatThrownBy(() -> new NameFinderDL(folder, options))
        .hasMessageContaining("onnxruntime_gpu");
    options.setBatchSize(0);
    assertThatThrownBy(() -> new NameFinderDL(folder, options))
        .hasMessageStartingWith("batchSize is 0");
  }
}
