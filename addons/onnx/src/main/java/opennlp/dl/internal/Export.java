package opennlp.dl.internal;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import opennlp.tools.util.InvalidFormatException;

/** The files of an exported model, and what its {@code config.json} says. */
public final class Export {
  private final Path model;
  private final Path vocabulary;
  private final Json config;

  private Export(Path model, Path vocabulary, Path config) throws IOException {
    this.model = existing(model);
    this.vocabulary = vocabulary;
    this.config = Json.readIfPresent(config);
  }

  /** Takes the {@code config.json} beside the vocabulary or the model, if there is one. */
  public static Export of(File model, File vocabulary) throws IOException {
    Path config = model.toPath().resolveSibling("config.json");
    return new Export(
        model.toPath(),
        vocabulary.toPath(),
        Files.exists(config) ? config : vocabulary.toPath().resolveSibling("config.json"));
  }

  public static Export of(File model, File vocabulary, File config) throws IOException {
    return new Export(model.toPath(), vocabulary.toPath(), existing(config.toPath()));
  }

  /** Finds the files in the folder of a Hugging Face export. */
  public static Export in(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new FileNotFoundException(
          folder + " is not a folder. Give the folder that the model was exported to.");
    }
    Path model = model(folder);
    Path vocabulary =
        Stream.of("tokenizer.json", "vocab.txt", "vocab.json")
            .map(folder::resolve)
            .filter(Files::exists)
            .findFirst()
            .orElseThrow(
                () ->
                    new FileNotFoundException(
                        folder + " has no tokenizer.json or vocab.txt. Export the tokenizer too."));
    return new Export(model, vocabulary, folder.resolve("config.json"));
  }

  private static Path model(Path folder) throws IOException {
    List<Path> found = new ArrayList<>();
    for (Path place : List.of(folder, folder.resolve("onnx"))) {
      if (Files.exists(place.resolve("model.onnx"))) {
        return place.resolve("model.onnx");
      } else if (Files.isDirectory(place)) {
        try (Stream<Path> files = Files.list(place)) {
          files.filter(file -> file.toString().endsWith(".onnx")).sorted().forEach(found::add);
        }
      }
    }
    if (found.size() != 1) {
      throw new FileNotFoundException(
          folder
              + " has no model.onnx. "
              + (found.isEmpty()
                  ? "Export the model to ONNX first."
                  : "Give that name to one of " + found + "."));
    }
    return found.get(0);
  }

  static Path existing(Path file) throws FileNotFoundException {
    if (!Files.isRegularFile(file)) {
      throw new FileNotFoundException(
          file + (Files.exists(file) ? " is not a file." : " does not exist."));
    }
    return file;
  }

  Path model() {
    return model;
  }

  Path vocabulary() {
    return vocabulary;
  }

  Json config() {
    return config;
  }

  /** Tells whether a document may have several categories, so that each is scored on its own. */
  public boolean isMultiLabel() throws InvalidFormatException {
    return config.get("problem_type").text("").equals("multi_label_classification");
  }

  /**
   * Returns the label of each of the model's scores.
   *
   * @param given if empty, the labels are those of the configuration, or else LABEL_0 and so on
   */
  List<String> labels(Map<Integer, String> given, int count) throws InvalidFormatException {
    Json stored = config.get("id2label");
    Map<String, String> byId = new HashMap<>();
    given.forEach((id, label) -> byId.put(id.toString(), label));
    if (given.isEmpty()) {
      for (String id : stored.keys()) {
        byId.put(id, stored.get(id).text(""));
      }
    }
    List<String> labels = new ArrayList<>();
    for (int id = 0; id < count; id++) {
      String label = byId.isEmpty() ? "LABEL_" + id : byId.get(Integer.toString(id));
      if (label == null || byId.size() > count) {
        String fault =
            "must name the ids 0 to "
                + (count - 1)
                + ", one for each score of "
                + model
                + (label == null ? ", but lacks " + id : ", but has " + byId.size())
                + ".";
        throw given.isEmpty()
            ? stored.error(fault)
            : new InvalidFormatException("The map of labels " + fault);
      }
      labels.add(label);
    }
    return List.copyOf(labels);
  }
}
