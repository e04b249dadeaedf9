package opennlp.uima.reader;

import java.io.IOException;
import java.nio.file.Path;
import opennlp.engine.text.Chars;
import opennlp.tools.formats.brat.BratDocument;
import opennlp.tools.util.ObjectStream;
import opennlp.tools.util.Span;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.NameParameters;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.SpanLayer;
import opennlp.uima.internal.SpanType;
import opennlp.uima.internal.reading.EncodedReader;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.jspecify.annotations.Nullable;

/** Reads brat's standoff files. Their spans become names; they have no sentences or tokens. */
@ResourceMetaData(
    name = "BratReader",
    description = "Reads each .ann file of brat and its .txt file as a document with names.")
@TypeCapability(
    outputs = {
      Names.PERSON,
      Names.ORGANIZATION,
      Names.LOCATION,
      Names.DATE,
      Names.TIME,
      Names.MONEY,
      Names.PERCENTAGE,
      Names.NAME
    })
public final class BratReader extends EncodedReader {
  public static final String PARAM_NAME_TYPE = Names.NAME_TYPE;
  public static final String PARAM_NAME_TYPE_MAP = Names.NAME_TYPE_MAP;
  public static final String PARAM_LABEL_FEATURE = Names.NAME_LABEL_FEATURE;

  @ConfigurationParameter(
      name = PARAM_NAME_TYPE,
      mandatory = false,
      description =
          "The type for the labels that the map lacks. With neither parameter, each label gets the suite's type for it.")
  private @Nullable String nameType;

  @ConfigurationParameter(
      name = PARAM_NAME_TYPE_MAP,
      mandatory = false,
      description = "The type for each of brat's labels, as in PER:my.Person,LOC:my.Place.")
  private @Nullable String nameTypeMap;

  @ConfigurationParameter(
      name = PARAM_LABEL_FEATURE,
      mandatory = false,
      description = "The String feature of a name for its label.")
  private @Nullable String labelFeature;

  public BratReader() {
    super(".ann");
  }

  @Override
  protected ObjectStream<Document> open(Path file) {
    return only((cas, layout) -> read(file, cas, layout));
  }

  private void read(Path file, CAS cas, Layout layout)
      throws IOException, AnalysisEngineProcessException {
    NameParameters parameters =
        NameParameters.of(nameType, nameTypeMap, labelFeature, null, getUimaContext().getLogger());
    SpanLayer names = layout.names(parameters, null);
    BratDocument document = BratDocument.read(file, encoding());
    cas.setDocumentText(document.getText());
    for (Span span : document.getSpans()) {
      String label = span.getType();
      // People write Person in brat, and the suite's own labels are in lower case.
      SpanType target =
          names.target(parameters.namesNoTypes() && label != null ? Chars.lower(label) : label);
      if (target != null) {
        cas.addFsToIndexes(target.create(cas, span.getStart(), span.getEnd(), span));
      }
    }
  }
}
