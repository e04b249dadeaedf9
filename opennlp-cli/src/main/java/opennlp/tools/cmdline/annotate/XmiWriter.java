package opennlp.tools.cmdline.annotate;

import java.io.IOException;
import java.io.OutputStream;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.impl.XmiCasSerializer;
import org.apache.uima.util.XMLSerializer;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Writes a CAS as XMI. XML 1.0 cannot hold most control characters, even escaped, so each becomes
 * one stand-in character and all offsets stay valid.
 */
final class XmiWriter extends XMLFilterImpl {
  private XmiWriter() {}

  static void write(CAS cas, OutputStream out) throws IOException {
    XmiWriter filter = new XmiWriter();
    filter.setContentHandler(new XMLSerializer(out, false).getContentHandler());
    try {
      new XmiCasSerializer(cas.getTypeSystem()).serialize(cas, filter);
    } catch (SAXException e) {
      throw e.getException() instanceof IOException cause
          ? cause
          : new IOException(e.getMessage(), e);
    }
    out.write('\n');
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes)
      throws SAXException {
    AttributesImpl legal = new AttributesImpl(attributes);
    for (int i = 0; i < legal.getLength(); i++) {
      legal.setValue(i, legal(legal.getValue(i)));
    }
    super.startElement(uri, localName, name, legal);
  }

  private static String legal(String value) {
    char[] chars = null;
    for (int i = 0; i < value.length(); ) {
      int c = value.codePointAt(i);
      if (!isLegal(c)) {
        chars = chars == null ? value.toCharArray() : chars;
        chars[i] = Character.isWhitespace(c) ? ' ' : '\uFFFD';
      }
      i += Character.charCount(c);
    }
    return chars == null ? value : new String(chars);
  }

  /** The production Char of XML 1.0. */
  private static boolean isLegal(int c) {
    if (c < ' ') {
      return c == '\t' || c == '\n' || c == '\r';
    }
    return c < 0xD800 || (c >= 0xE000 && c <= 0xFFFD) || c >= 0x10000;
  }
}
