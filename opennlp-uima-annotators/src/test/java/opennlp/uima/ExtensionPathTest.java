package opennlp.uima;

import static org.apache.uima.fit.factory.ExternalResourceFactory.createSharedResourceDescription;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import opennlp.uima.entitylinker.EntityLinker;
import opennlp.uima.entitylinker.EntityLinkerResourceImpl;
import opennlp.uima.internal.Names;
import opennlp.uima.postag.POSModelResourceImpl;
import opennlp.uima.postag.POSTagger;
import opennlp.uima.postag.POSTaggerTrainer;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.resource.PearSpecifier;
import org.apache.uima.resource.ResourceManager;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A user's classes that only the resource manager has, while the engine is the host's. */
class ExtensionPathTest {
  private static final String SOURCE =
      """
      package opennlp.uima;

      public class Mine {
        public static class Factory extends opennlp.tools.postag.POSTaggerFactory {}

        public static class Linker extends EntityLinkerTest.Astray {}
      }
      """;

  private static final String INSTALLED =
      """
      <COMPONENT_INSTALLATION_DESCRIPTOR>
        <SUBMITTED_COMPONENT><ID>mine</ID><DESC>DESCRIPTOR_FILE</DESC></SUBMITTED_COMPONENT>
        <INSTALLATION>
          <PROCESS>
            <ACTION>set_env_variable</ACTION>
            <PARAMETERS><VAR_NAME>CLASSPATH</VAR_NAME><VAR_VALUE>HOME</VAR_VALUE></PARAMETERS>
          </PROCESS>
        </INSTALLATION>
      </COMPONENT_INSTALLATION_DESCRIPTOR>
      """;

  @TempDir static Path folder;

  @BeforeAll
  static void compile() throws Exception {
    Path source = Files.writeString(folder.resolve("Mine.java"), SOURCE);
    String[] arguments = {
      "-proc:none",
      "-d",
      folder.toString(),
      "-cp",
      System.getProperty("java.class.path"),
      source.toString()
    };
    assertThat(ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  private static AnalysisEngine start(AnalysisEngineDescription description) throws Exception {
    ResourceManager manager = UIMAFramework.newDefaultResourceManager();
    manager.setExtensionClassPath(folder.toString(), true);
    return UIMAFramework.produceAnalysisEngine(description, manager, null);
  }

  @Test
  void aTrainerAndItsModelFindTheirFactory() throws Exception {
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    Path model = folder.resolve("tags.bin");
    CAS cas = Pipelines.input(Annotator.XPOS_TAGS);
    AnalysisEngine trainer =
        start(
            Pipelines.plain(
                POSTaggerTrainer.class,
                Names.MODEL,
                model.toString(),
                POSTaggerTrainer.PARAM_FACTORY,
                "opennlp.uima.Mine$Factory"));
    trainer.process(cas);
    trainer.collectionProcessComplete();

    AnalysisEngineDescription tagger =
        AnalysisEngineFactory.createEngineDescription(
            POSTagger.class,
            POSTagger.RES_MODEL,
            createSharedResourceDescription(model.toFile(), POSModelResourceImpl.class));
    cas = Pipelines.input(Annotator.TAGS);
    start(tagger).process(cas);

    assertThat(Fixtures.labels(cas, Names.POS)).isNotEmpty().doesNotContainNull();
    assertThat(Thread.currentThread().getContextClassLoader()).isSameAs(before);
    assertThatThrownBy(() -> Pipelines.start(tagger)).hasStackTraceContaining("Mine$Factory");
  }

  @Test
  void aLinkerIsFoundInAPearThatHasNoEngine() throws Exception {
    Path settings =
        Files.writeString(folder.resolve("my.properties"), "linker=opennlp.uima.Mine$Linker");
    Path descriptor = folder.resolve("linker.xml");
    try (OutputStream out = Files.newOutputStream(descriptor)) {
      AnalysisEngineFactory.createEngineDescription(
              EntityLinker.class,
              EntityLinker.RES_LINKER,
              createSharedResourceDescription(settings.toFile(), EntityLinkerResourceImpl.class))
          .toXML(out);
    }
    Files.writeString(
        Files.createDirectory(folder.resolve("metadata")).resolve("install.xml"),
        INSTALLED
            .replace("DESCRIPTOR_FILE", descriptor.toString())
            .replace("HOME", folder.toString()));
    PearSpecifier pear = UIMAFramework.getResourceSpecifierFactory().createPearSpecifier();
    pear.setPearPath(folder.toString());

    AnalysisEngine linker = UIMAFramework.produceAnalysisEngine(pear);

    assertThatThrownBy(() -> linker.process(Pipelines.input(Annotator.TAGS)))
        .hasStackTraceContaining("Mine$Linker returned");
  }
}
