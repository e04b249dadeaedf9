package opennlp.dkpro;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.apache.uima.fit.factory.ExternalResourceFactory.createSharedResourceDescription;
import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import opennlp.uima.postag.POSModelResourceImpl;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.io.conll.ConllUReader;
import org.dkpro.core.io.conll.ConllUWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples of docs/dkpro.md, between DKPro's own reader and writer. */
class ConlluTest {
  private static final String GOLD =
      """
      1 Dogs dog NOUN NNS _ _ _ _ _
      2 and and CCONJ CC _ _ _ _ _
      3 cats cat NOUN NNS _ _ _ _ _
      4 were be AUX VBD _ _ _ _ _
      5 sleeping sleep VERB VBG _ _ _ _ SpaceAfter=No
      6 . . PUNCT . _ _ _ _ _

      """
          .replace(' ', '\t');

  @TempDir Path folder;

  @Test
  void everyExampleInTheManualStandsInThisFile() throws Exception {
    String source = Files.readString(Path.of("src/test/java/opennlp/dkpro/ConlluTest.java"));

    assertThat(
            Pattern.compile("```java\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("../../docs/dkpro.md")))
                .results())
        .hasSize(2)
        .allSatisfy(example -> assertThat(source).containsIgnoringWhitespaces(example.group(1)));
  }

  @Test
  void bareWordsComeBackWithBothTagsAndLemmas() throws Exception {
    String bare = GOLD.replaceAll("(?m)^(\\d\t\\S+)(\t\\S+){3}", "$1\t_\t_\t_");
    String input = Files.writeString(folder.resolve("in.conllu"), bare).toString();
    String output = folder.resolve("out").toString();

    SimplePipeline.runPipeline(
        createReaderDescription(ConllUReader.class, ConllUReader.PARAM_SOURCE_LOCATION, input),
        createEngineDescription(POSTagger.class),
        createEngineDescription(XPOSTagger.class),
        createEngineDescription(Lemmatizer.class),
        createEngineDescription(ConllUWriter.class, ConllUWriter.PARAM_TARGET_LOCATION, output));

    assertThat(bare).doesNotContain("NOUN");
    assertThat(Files.readString(new File(output).listFiles()[0].toPath()).lines())
        .filteredOn(line -> !line.startsWith("#"))
        .isEqualTo(GOLD.lines().toList());
  }

  @Test
  void aTaggerLearnsFromTheReader() throws Exception {
    String input = Files.writeString(folder.resolve("in.conllu"), GOLD.repeat(8)).toString();
    String model = folder.resolve("pos.bin").toString();

    SimplePipeline.runPipeline(
        createReaderDescription(ConllUReader.class, ConllUReader.PARAM_SOURCE_LOCATION, input),
        createEngineDescription(POSTaggerTrainer.class, POSTaggerTrainer.PARAM_MODEL_NAME, model));

    JCas cas = Engines.tokens("Dogs and cats were sleeping.");
    Engines.run(
        cas,
        POSTagger.class,
        POSTagger.RES_MODEL,
        createSharedResourceDescription(new File(model), POSModelResourceImpl.class));
    assertThat(cas.select(POS.class).map(POS::getCoarseValue))
        .containsExactly("NOUN", "CCONJ", "NOUN", "AUX", "VERB", "PUNCT");
  }
}
