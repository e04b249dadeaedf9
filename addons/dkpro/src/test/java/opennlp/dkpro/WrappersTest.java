package opennlp.dkpro;

import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.opennlp.OpenNlpChunker;
import org.dkpro.core.opennlp.OpenNlpLemmatizer;
import org.dkpro.core.opennlp.OpenNlpNamedEntityRecognizer;
import org.dkpro.core.opennlp.OpenNlpParser;
import org.dkpro.core.opennlp.OpenNlpPosTagger;
import org.dkpro.core.opennlp.OpenNlpSegmenter;
import org.junit.jupiter.api.Test;

/** DKPro Core's own released wrappers of Apache OpenNLP, on our engine. */
class WrappersTest {
  /** An entry of a constant pool as javap prints it: kind, class, and perhaps name and type. */
  private static final Pattern REFERENCE =
      Pattern.compile("= (Class|\\w+ref) .*// +(opennlp/[\\w/$]+)(?:\\.\"?([\\w<>]+)\"?:(\\S+))?");

  @Test
  void everythingThatTheyReferToLinksButTheStemmer() throws Exception {
    URL location = OpenNlpParser.class.getProtectionDomain().getCodeSource().getLocation();
    String jar = Path.of(location.toURI()).toString();
    List<String> arguments = new ArrayList<>(List.of("-v", "-cp", jar));
    try (ZipFile zip = new ZipFile(jar)) {
      zip.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.endsWith(".class"))
          .forEach(name -> arguments.add(name.replace(".class", "")));
    }
    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing);
    ToolProvider.findFirst("javap").orElseThrow().run(out, out, arguments.toArray(String[]::new));

    List<MatchResult> references = REFERENCE.matcher(listing.toString()).results().toList();

    assertThat(references).hasSizeGreaterThan(100);
    assertThat(references.stream().filter(each -> !links(each)).map(WrappersTest::name).distinct())
        .isNotEmpty()
        .filteredOn(name -> !name.startsWith("opennlp/tools/stemmer/"))
        // The compiler's note of where it took a constant from. No instruction refers to it.
        .containsExactly("opennlp/tools/ml/BeamSearch");
  }

  private static String name(MatchResult reference) {
    return reference.group().replaceFirst(".*// +", "");
  }

  private static boolean links(MatchResult reference) {
    try {
      Class<?> owner = Class.forName(reference.group(2).replace('/', '.'));
      MethodHandles.publicLookup().accessClass(owner);
      String name = reference.group(3);
      if (name == null) {
        return true;
      }
      MethodType type =
          MethodType.fromMethodDescriptorString(reference.group(4), owner.getClassLoader());
      if (name.equals("<init>")) {
        MethodHandles.publicLookup().findConstructor(owner, type);
        return true;
      }
      return owner.isInterface() == reference.group(1).equals("InterfaceMethodref")
          && Stream.of(owner.getMethods()).anyMatch(each -> matches(each, name, type));
    } catch (ReflectiveOperationException | TypeNotPresentException e) {
      return false;
    }
  }

  private static boolean matches(Method method, String name, MethodType type) {
    return method.getName().equals(name)
        && type.equals(MethodType.methodType(method.getReturnType(), method.getParameterTypes()));
  }

  private static String model(String name) {
    return "classpath:/opennlp/models/en/" + name + ".bin";
  }

  private static void run(JCas cas, Class<? extends AnalysisComponent> wrapper, String model)
      throws Exception {
    Engines.start(wrapper, OpenNlpPosTagger.PARAM_MODEL_LOCATION, model(model)).process(cas);
  }

  @Test
  void theyRunWithOurModels() throws Exception {
    JCas cas = Engines.empty();
    cas.setDocumentLanguage("en");
    cas.setDocumentText("The ships left London. They sank.");
    Engines.start(
            OpenNlpSegmenter.class,
            OpenNlpSegmenter.PARAM_SEGMENTATION_MODEL_LOCATION,
            model("sentences"),
            OpenNlpSegmenter.PARAM_TOKENIZATION_MODEL_LOCATION,
            model("tokens"))
        .process(cas);
    run(cas, OpenNlpPosTagger.class, "upos");
    run(cas, OpenNlpLemmatizer.class, "lemmas");
    run(cas, OpenNlpNamedEntityRecognizer.class, "names");
    run(cas, OpenNlpChunker.class, "chunks");
    run(cas, OpenNlpParser.class, "parser");

    assertThat(Engines.show(cas, Token.class, each -> each.getPosValue() + each.getLemmaValue()))
        .hasSize(8)
        .contains("ships/Token/NOUNship", "left/Token/VERBleave");
    assertThat(cas.select(NamedEntity.class).map(NamedEntity::getCoveredText))
        .containsExactly("London");
    assertThat(cas.select(Chunk.class).map(Chunk::getCoveredText)).isNotEmpty();
    assertThat(Engines.show(cas, Constituent.class, Constituent::getConstituentType))
        .contains("The ships/NP/NP", "left London/VP/VP");
  }
}
