package opennlp.pear;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSTaggerME;
import opennlp.uima.internal.Layer;

/** A model of the user's. Its manifest tells its layer, so that the file may have any name. */
record ModelFile(Path file, Layer layer, String language) {
  private static final int MAX_MANIFEST_BYTES = 1 << 20;
  private static final Map<String, Layer> BY_COMPONENT =
      Map.of(
          "SentenceDetectorME", Layer.SENTENCES,
          "TokenizerME", Layer.TOKENS,
          "POSTaggerME", Layer.UPOS,
          "StatisticalLemmatizer", Layer.LEMMAS,
          "ChunkerME", Layer.CHUNKS,
          "NameFinderME", Layer.NAMES,
          "Parser", Layer.PARSE,
          "CoreferenceME", Layer.COREF);

  static ModelFile read(Path file) throws IOException {
    Properties manifest = manifest(file);
    String component = manifest.getProperty("Component-Name");
    if (component == null) {
      throw new IOException(
          file
              + " is no OpenNLP model, or is cut off. Copy it again, or move it out of the folder.");
    }
    Layer layer = BY_COMPONENT.get(component);
    if (layer == null) {
      throw new IOException(
          file
              + " is a model for "
              + component
              + ", which is no part of this pipeline. Move it out of the folder.");
    }
    return new ModelFile(file, layer, manifest.getProperty("Language", ""));
  }

  /** Returns no properties for a file without a readable manifest. */
  private static Properties manifest(Path file) throws IOException {
    Properties manifest = new Properties();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      ZipEntry entry = zip.getEntry("manifest.properties");
      if (entry != null) {
        InputStream in = zip.getInputStream(entry);
        manifest.load(new ByteArrayInputStream(in.readNBytes(MAX_MANIFEST_BYTES)));
      }
      return manifest;
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      return new Properties();
    }
  }

  String name() {
    return file.getFileName().toString();
  }

  /** Loads this model, which must be a tagger's. */
  boolean writesUniversalTags() throws IOException {
    return List.of(new POSTaggerME(new POSModel(file)).getAllPosTags()).contains("NOUN");
  }
}
