package opennlp;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The two rings: opennlp.tools is the API, and opennlp.engine the core that knows no task. */
class ArchitectureTest {
  private static final String OSGI_USER = "opennlp.engine.container.OsgiServices";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("opennlp");

  @Test
  void theInnerRingKnowsNoTask() {
    noClasses()
        .that()
        .resideInAPackage("opennlp.engine..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("opennlp.tools..")
                .and(
                    not(
                        resideInAnyPackage(
                            "opennlp.tools.util..",
                            "opennlp.tools.ml..",
                            "opennlp.tools.dictionary"))))
        .check(CLASSES);
  }

  @Test
  void theInnerRingHasNoCycles() {
    slices().matching("opennlp.engine.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theApiShowsNoTypeOfTheInnerRing() {
    Stream<String> leaks =
        CLASSES.that(resideInAPackage("opennlp.tools..")).stream()
            .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .filter(
                member ->
                    member.getAllInvolvedRawTypes().stream()
                        .anyMatch(resideInAPackage("opennlp.engine..")))
            .map(JavaMember::getFullName);
    assertThat(leaks).isEmpty();
  }

  @Test
  void theModuleExportsTheOuterRingAlone() throws IOException {
    try (InputStream in = Files.newInputStream(Path.of("target/classes/module-info.class"))) {
      assertThat(ModuleDescriptor.read(in).exports().stream().map(ModuleDescriptor.Exports::source))
          .containsExactlyInAnyOrderElementsOf(
              CLASSES.that(resideInAPackage("opennlp.tools..")).stream()
                  .map(JavaClass::getPackageName)
                  .collect(Collectors.toSet()));
    }
  }

  @Test
  void theEngineNeedsOnlyTheJdkButForOneClassThatUsesOsgi() {
    var always =
        resideInAnyPackage(
            "opennlp..", "java..", "javax.xml..", "org.xml.sax..", "org.jspecify.annotations");
    classes()
        .that()
        .doNotHaveFullyQualifiedName(OSGI_USER)
        .should()
        .onlyDependOnClassesThat(always)
        .check(CLASSES);
    classes()
        .that()
        .haveFullyQualifiedName(OSGI_USER)
        .should()
        .onlyDependOnClassesThat(
            always.or(resideInAnyPackage("org.osgi.framework", "org.osgi.util.tracker")))
        .check(CLASSES);
  }

  @Test
  void theClassThatUsesOsgiIsReachedOnlyThroughTheOneThatLooksForAContainer() {
    assertThat(CLASSES.get(OSGI_USER).getDirectDependenciesToSelf())
        .extracting(dependency -> dependency.getOriginClass().getName())
        .containsOnly("opennlp.engine.container.Extensions");
  }

  @Test
  void nothingStaticChangesOrPinsAClassLoader() {
    fields().that().areStatic().should().beFinal().check(CLASSES);
    noClasses().should().dependOnClassesThat().areAssignableTo(ThreadLocal.class).check(CLASSES);
  }
}
