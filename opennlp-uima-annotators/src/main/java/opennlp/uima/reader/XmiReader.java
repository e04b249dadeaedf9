package opennlp.uima.reader;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.zip.ZipException;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import opennlp.engine.text.Gzip;
import opennlp.engine.text.XmlFile;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.ObjectStream;
import opennlp.uima.internal.reading.CorpusReader;
import org.apache.uima.UIMARuntimeException;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.impl.XmiCasDeserializer;
import org.apache.uima.cas.text.AnnotationFS;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Reads each XMI file as a CAS with all its views, in the type system of the pipeline. */
@ResourceMetaData(
    name = "XmiReader",
    description = "Reads each .xmi file as a CAS, with all its views.")
public final class XmiReader extends CorpusReader {
  public static final String PARAM_IGNORE_UNKNOWN_TYPES =
      "opennlp.uima.reader.IsIgnoreUnknownTypes";

  @ConfigurationParameter(
      name = PARAM_IGNORE_UNKNOWN_TYPES,
      defaultValue = "false",
      description =
          "Whether types and features that the pipeline lacks are dropped, in place of an error.")
  private boolean lenient;

  public XmiReader() {
    super(".xmi");
  }

  @Override
  protected ObjectStream<Document> open(Path file) {
    return only((cas, layout) -> read(file, cas));
  }

  private void read(Path file, CAS cas) throws IOException {
    try (InputStream raw = new BufferedInputStream(new FileInputStream(file.toFile()));
        InputStream in = Gzip.unpacked(raw)) {
      XMLReader parser = parser();
      parser.setContentHandler(
          new XmiCasDeserializer(cas.getTypeSystem()).getXmiCasHandler(cas, lenient));
      parser.parse(new InputSource(in));
    } catch (SAXException
        | UIMARuntimeException
        | IllegalArgumentException
        | ZipException
        | EOFException e) {
      int line = e instanceof SAXParseException parse ? parse.getLineNumber() : 0;
      throw new InvalidFormatException(
          file
              + (line > 0 ? ":" + line : "")
              + ": "
              + e.getMessage()
              + " The file must be whole XMI. If it has types that the pipeline lacks, import them or set "
              + PARAM_IGNORE_UNKNOWN_TYPES
              + ".",
          e);
    }
    boolean hasDocument = false;
    for (Iterator<CAS> views = cas.getViewIterator(); views.hasNext(); ) {
      CAS view = views.next();
      hasDocument |= view.getSofa() != null;
      checkOffsets(file, view);
    }
    if (!hasDocument) {
      throw new InvalidFormatException(file + ": This XML has no Sofa. Save a CAS as XMI.");
    }
  }

  /** It refuses a DOCTYPE, which could read other files, and prints nothing. */
  private static XMLReader parser() throws SAXException {
    try {
      XMLReader parser = SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
      parser.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      XmlFile.allowAnyNumberOfEscapes(parser);
      parser.setErrorHandler(new DefaultHandler());
      return parser;
    } catch (ParserConfigurationException e) {
      throw new SAXException(e);
    }
  }

  private static void checkOffsets(Path file, CAS view) throws InvalidFormatException {
    String text = view.getDocumentText();
    if (text == null) {
      return;
    }
    for (AnnotationFS each : view.getAnnotationIndex()) {
      if (each.getBegin() < 0 || each.getBegin() > each.getEnd() || each.getEnd() > text.length()) {
        throw new InvalidFormatException(
            file
                + ": An annotation of the type "
                + each.getType().getName()
                + " runs from "
                + each.getBegin()
                + " to "
                + each.getEnd()
                + ", in a text of "
                + text.length()
                + " characters. Correct its offsets, or export the file again.");
      }
    }
  }
}
