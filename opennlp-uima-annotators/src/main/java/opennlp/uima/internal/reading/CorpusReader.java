package opennlp.uima.internal.reading;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.NoSuchElementException;
import opennlp.engine.corpus.CorpusFiles;
import opennlp.engine.text.Chars;
import opennlp.tools.util.CollectionObjectStream;
import opennlp.tools.util.ObjectStream;
import opennlp.uima.internal.Failures;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.LocalFiles;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.Parameters;
import opennlp.uima.internal.Schema;
import opennlp.uima.reader.FolderLabel;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.collection.CollectionException;
import org.apache.uima.fit.component.CasCollectionReader_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.resource.ResourceConfigurationException;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.util.Progress;
import org.apache.uima.util.ProgressImpl;
import org.jspecify.annotations.Nullable;

/** Base of the readers. After a bad file has raised its error, reading can go on with the next. */
@SuppressWarnings("NullAway.Init") // Set by uimaFIT and initialize.
public abstract class CorpusReader extends CasCollectionReader_ImplBase {
  public static final String PARAM_SOURCE = "opennlp.uima.reader.Source";
  public static final String PARAM_EXTENSION = "opennlp.uima.reader.Extension";
  public static final String PARAM_RECURSIVE = "opennlp.uima.reader.IsRecursive";
  public static final String PARAM_FOLDER_LABEL = "opennlp.uima.reader.FolderLabel";
  public static final String PARAM_LANGUAGE = Names.LANGUAGE;

  @ConfigurationParameter(
      name = PARAM_SOURCE,
      description = "A file or a folder, in the working directory or on the data path.")
  private String sourceName;

  @ConfigurationParameter(
      name = PARAM_EXTENSION,
      mandatory = false,
      description =
          "How the names of a folder's files end. Unset means as usual for the format, and * means anyhow.")
  private @Nullable String extension;

  @ConfigurationParameter(
      name = PARAM_RECURSIVE,
      defaultValue = "true",
      description = "Whether subfolders are read too.")
  private boolean recursive;

  @ConfigurationParameter(
      name = PARAM_FOLDER_LABEL,
      defaultValue = "NONE",
      description =
          "What the name of each subfolder of the source gives its documents: NONE, CATEGORY or LANGUAGE.")
  private FolderLabel folderLabel;

  @ConfigurationParameter(
      name = PARAM_LANGUAGE,
      mandatory = false,
      description = "The language of the documents that have none.")
  private @Nullable String language;

  private final String usualExtension;
  private Path source;
  private List<Path> files;
  private int opened;
  private @Nullable ObjectStream<Document> documents;
  private @Nullable Document ahead;

  protected CorpusReader(String usualExtension) {
    this.usualExtension = usualExtension;
  }

  /** A document that has yet to enter a CAS. */
  public interface Document {
    void fill(CAS cas, Layout layout) throws IOException, AnalysisEngineProcessException;
  }

  /** Returns the documents of a file. */
  protected abstract ObjectStream<Document> open(Path file) throws IOException;

  /** Reads the reader's own parameters. A wrong one is an {@link IllegalArgumentException}. */
  protected void start() {}

  /** Serves {@link #open} for a format that has a file for each document. */
  protected static ObjectStream<Document> only(Document document) {
    return new CollectionObjectStream<>(List.of(document));
  }

  @Override
  public final void initialize(UimaContext context) throws ResourceInitializationException {
    String ending = extension == null ? usualExtension : Chars.lower(extension).replace("*", "");
    try {
      close();
      start();
      source = LocalFiles.find(context, sourceName);
      files = CorpusFiles.list(source, recursive, name -> name.endsWith(ending), ending + " file");
      opened = 0;
      files.forEach(this::label);
    } catch (IOException | IllegalArgumentException e) {
      throw Failures.atStart(getClass().getSimpleName() + ": " + e.getMessage(), e);
    }
  }

  @Override
  public final void reconfigure() throws ResourceConfigurationException {
    Parameters.reset(this);
    super.reconfigure();
  }

  private String label(Path file) {
    if (folderLabel == FolderLabel.NONE) {
      return "";
    }
    if (!Files.isDirectory(source) || source.relativize(file).getNameCount() < 2) {
      throw new IllegalArgumentException(
          file
              + " is in no subfolder of the source, so it has no label. Move it into one, or unset "
              + PARAM_FOLDER_LABEL
              + ".");
    }
    return source.relativize(file).getName(0).toString();
  }

  @Override
  public final boolean hasNext() throws IOException {
    while (ahead == null && (documents != null || opened < files.size())) {
      try {
        if (documents == null) {
          documents = open(files.get(opened++));
        }
        ahead = documents.read();
      } finally {
        if (ahead == null) {
          close();
        }
      }
    }
    return ahead != null;
  }

  @Override
  public final void getNext(CAS cas) throws IOException, CollectionException {
    if (!hasNext()) {
      throw new NoSuchElementException("All documents of " + source + " have been read.");
    }
    Document document = requireNonNull(ahead);
    ahead = null;
    Layout layout = new Layout(new Schema(cas.getTypeSystem(), getClass().getSimpleName()));
    try {
      document.fill(cas, layout);
      String label = label(files.get(opened - 1));
      if (folderLabel == FolderLabel.LANGUAGE) {
        cas.setDocumentLanguage(label);
      } else if (language != null && layout.language(null).read(cas) == null) {
        cas.setDocumentLanguage(language);
      }
      if (folderLabel == FolderLabel.CATEGORY && cas.getDocumentText() != null) {
        layout.category(Names.CATEGORY, Names.DEFAULT_CATEGORY_FEATURE, null).write(cas, label, 1);
      }
    } catch (AnalysisEngineProcessException e) {
      throw new CollectionException(e);
    }
  }

  /** Counts files. */
  @Override
  public final Progress[] getProgress() {
    return new Progress[] {new ProgressImpl(opened, files.size(), Progress.ENTITIES)};
  }

  @Override
  public final void close() throws IOException {
    ObjectStream<Document> open = documents;
    documents = null;
    ahead = null;
    if (open != null) {
      open.close();
    }
  }
}
