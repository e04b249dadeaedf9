package opennlp.pear;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import opennlp.uima.internal.Layer;

/**
 * A folder of the user's models.
 *
 * @param models one for a layer, or any number for names
 * @param licences the files that state their terms
 */
record ModelFolder(Map<Layer, List<ModelFile>> models, List<Path> licences) {
  static ModelFolder read(Path folder, Consumer<String> log) throws IOException {
    Map<Layer, List<ModelFile>> models = new EnumMap<>(Layer.class);
    List<Path> licences = new ArrayList<>();
    for (Path file : list(folder)) {
      String name = file.getFileName().toString();
      if (Files.isRegularFile(file) && name.toLowerCase(Locale.ROOT).endsWith(".bin")) {
        ModelFile model = ModelFile.read(file);
        models.computeIfAbsent(model.layer(), any -> new ArrayList<>()).add(model);
      } else if (Files.isRegularFile(file) && PearArchive.isLicence(name)) {
        licences.add(file);
      } else if (!isJar(file)) {
        log.accept("Left out " + name + ", which is no .bin file, jar or licence.");
      }
    }
    if (models.isEmpty()) {
      throw new IOException(
          folder
              + " has no models. Put .bin files such as en-sent.bin, en-token.bin and en-ner-person.bin directly into it, or leave out -Dmodels to get the English ones.");
    }
    separateTaggers(models);
    for (List<ModelFile> rivals : models.values()) {
      if (rivals.size() > 1 && rivals.get(0).layer() != Layer.NAMES) {
        throw new IOException(
            folder
                + " has several models for one layer: "
                + String.join(", ", rivals.stream().map(ModelFile::name).toList())
                + ". Keep one of them.");
      }
    }
    return new ModelFolder(models, licences);
  }

  /** Returns the jars with the classes that the models need. */
  static List<Path> jars(Path folder) throws IOException {
    List<Path> jars = list(folder).stream().filter(ModelFolder::isJar).toList();
    for (Path jar : jars) {
      if (jar.getFileName().toString().matches(".*[;:].*")) {
        throw new IOException(jar + " cannot be on a class path. Rename it without ; and :.");
      }
      try (ZipFile zip = new ZipFile(jar.toFile())) {
        if (zip.getEntry("org/apache/uima/UIMAFramework.class") != null) {
          throw new IOException("it holds UIMA, which must come from the host");
        }
      } catch (IOException e) {
        throw new IOException(jar + " cannot be packed: " + e.getMessage() + ". Take it out.", e);
      }
    }
    return jars;
  }

  private static boolean isJar(Path file) {
    return Files.isRegularFile(file) && file.toString().toLowerCase(Locale.ROOT).endsWith(".jar");
  }

  private static List<Path> list(Path folder) throws IOException {
    if (folder.toString().isEmpty() || !Files.isDirectory(folder)) {
      throw new IOException("\"" + folder + "\" is no folder. Give -Dmodels a folder of models.");
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> !file.getFileName().toString().startsWith(".")).sorted().toList();
    }
  }

  /** A lone tagger writes pos, whatever its tags. Beside a universal one, another writes xpos. */
  private static void separateTaggers(Map<Layer, List<ModelFile>> models) throws IOException {
    List<ModelFile> taggers = models.getOrDefault(Layer.UPOS, List.of());
    if (taggers.size() == 2) {
      boolean firstIsUniversal = taggers.get(0).writesUniversalTags();
      if (firstIsUniversal != taggers.get(1).writesUniversalTags()) {
        ModelFile other = taggers.remove(firstIsUniversal ? 1 : 0);
        models.put(Layer.XPOS, List.of(new ModelFile(other.file(), Layer.XPOS, other.language())));
      }
    }
  }
}
