package opennlp.uima;

import static opennlp.uima.Fixtures.labels;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.ExternalResourceFactory.createSharedResourceDescription;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import opennlp.tools.entitylinker.EntityLinkerProperties;
import opennlp.tools.util.Span;
import opennlp.uima.entitylinker.EntityLinker;
import opennlp.uima.entitylinker.EntityLinkerResourceImpl;
import opennlp.uima.internal.Names;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.cas.CAS;
import org.apache.uima.resource.ResourceManager;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EntityLinkerTest {
  private static final Path PLACES = Path.of("src/test/resources/lists/places.tsv");

  private static AnalysisEngineDescription linker(String url) throws Exception {
    return Pipelines.plain(
        EntityLinker.class,
        EntityLinker.RES_LINKER,
        createSharedResourceDescription(url, EntityLinkerResourceImpl.class),
        EntityLinker.PARAM_PROBABILITY_FEATURE,
        "prob");
  }

  private static CAS link(AnalysisEngine linker) throws Exception {
    CAS cas = Pipelines.text("It rains.\n\nParis, Texas is dry.");
    Pipelines.engine(Annotator.SENTENCES).process(cas);
    Pipelines.engine(Annotator.SIMPLE_TOKENS).process(cas);
    Fixtures.mark(cas, Names.LOCATION, 3, 8, 11, 16, 18, 23);
    linker.process(cas);
    return cas;
  }

  @Test
  void eachNameGetsItsEntriesByRank() throws Exception {
    CAS cas = link(createEngine(linker("lists/places.tsv")));

    assertThat(
            cas.select(Link.class)
                .map(link -> link.getCoveredText() + " " + link.getRank() + " " + link.getId()))
        .containsExactlyInAnyOrder("Paris 0 tx", "Paris 1 fr", "Texas 0 TX");
    Link best =
        cas.select(Link.class).filter(link -> link.getId().equals("tx")).findAny().orElseThrow();
    Link other =
        cas.select(Link.class).filter(link -> link.getId().equals("fr")).findAny().orElseThrow();
    assertThat(List.of(best.getName(), best.getEntryType(), best.getParent()))
        .containsExactly("Paris", "town", "TX");
    assertThat(best.getLatitude()).isBetween(33.65, 33.67);
    assertThat(best.getLongitude()).isBetween(-95.56, -95.54);
    assertThat(best.getScore()).isGreaterThan(other.getScore());
    assertThat(best.getProb()).isGreaterThan(0.5);
    assertThat(best.getProb() + other.getProb()).isBetween(0.999, 1.001);
  }

  @Test
  void propertiesChooseTheLinkerAndFindTheirFilesBesideThem() throws Exception {
    assertThat(labels(link(createEngine(linker("lists/linker.properties"))), Names.LINK + ":id"))
        .containsExactly("tx", "TX");
  }

  @Test
  void aGazetteerMayLieInAJarOrUnderAPathWithSpaces(@TempDir Path folder) throws Exception {
    Path jar = folder.resolve("places.jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new ZipEntry("packed.tsv"));
      Files.copy(PLACES, out);
    }
    ResourceManager manager = UIMAFramework.newDefaultResourceManager();
    manager.setExtensionClassPath(getClass().getClassLoader(), jar.toString(), true);
    Path spaced = Files.copy(PLACES, folder.resolve("my places.tsv"));

    for (String url : List.of("packed.tsv", spaced.toUri().toString())) {
      assertThat(
              link(UIMAFramework.produceAnalysisEngine(
                      linker(url), url.startsWith("file") ? Pipelines.manager() : manager, null))
                  .select(Link.class)
                  .count())
          .isEqualTo(3);
    }
    manager.destroy();
  }

  @Test
  void aUsersLinkerMustReturnTheNamesItWasGiven(@TempDir Path folder) throws Exception {
    Path properties =
        Files.writeString(folder.resolve("own.properties"), "linker=" + Astray.class.getName());

    assertThatThrownBy(() -> link(createEngine(linker(properties.toUri().toString()))))
        .hasMessageContainingAll("Astray", "none of the names");
  }

  @Test
  void wrongSettingsAreExplained() {
    assertThatThrownBy(() -> createEngine(linker("lists/names.xml")))
        .hasMessageContainingAll("Cannot load", "names.xml");
    assertThatThrownBy(
            () ->
                Pipelines.start(
                    Pipelines.describe(Annotator.LINKS, EntityLinker.PARAM_MAX_LINKS, 0)))
        .cause()
        .hasMessageContaining(EntityLinker.PARAM_MAX_LINKS + " is \"0\"");
    assertThatThrownBy(
            () ->
                link(
                    Pipelines.start(
                        Pipelines.describe(
                            Annotator.LINKS, EntityLinker.PARAM_LINK_TYPE, Names.CHUNK))))
        .hasMessageContainingAll(EntityLinker.PARAM_LINK_TYPE, "no String feature id");
  }

  /** Returns the sentences. */
  public static class Astray implements opennlp.tools.entitylinker.EntityLinker<Span> {
    @Override
    public void init(EntityLinkerProperties properties) {}

    @Override
    public List<Span> find(String text, Span[] sentences, Span[][] tokens, Span[][] names) {
      return List.of(sentences);
    }

    @Override
    public List<Span> find(
        String text, Span[] sentences, Span[][] tokens, Span[][] names, int sentence) {
      return List.of(sentences[sentence]);
    }
  }
}
