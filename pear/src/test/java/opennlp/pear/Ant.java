package opennlp.pear;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.ProjectHelper;

/** Runs createPear.xml, and looks into what it writes. */
final class Ant {
  static final Path SUITE = Path.of("..").toAbsolutePath().normalize();
  static final Path MAVENS_PEAR = SUITE.resolve("pear/target/OpenNlpTextAnalyzer.pear");

  private Ant() {}

  /** Runs the file of a checkout as a user would who is in the given folder. */
  static void run(Path suite, Path folder, Map<String, String> properties) {
    Project project = new Project();
    project.init();
    project.setUserProperty("user.dir", folder.toString());
    properties.forEach(project::setUserProperty);
    ProjectHelper.configureProject(project, suite.resolve("ant/createPear.xml").toFile());
    project.executeTarget(project.getDefaultTarget());
  }

  static List<String> entries(Path pear) throws IOException {
    try (ZipFile zip = new ZipFile(pear.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }
}
