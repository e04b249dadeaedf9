package opennlp.tools.cmdline.cvd;

import java.awt.Component;
import java.util.function.Supplier;
import javax.swing.JTree;
import javax.swing.tree.TreeCellRenderer;
import org.apache.uima.cas.CAS;
import org.apache.uima.tools.cvd.FSNode;

/** Adds its text to each annotation in CVD's list, which otherwise only repeats the type's name. */
record CoveredTextRenderer(TreeCellRenderer plain, Supplier<CAS> cas) implements TreeCellRenderer {
  private static final int MAX_CODE_POINTS = 40;

  @Override
  public Component getTreeCellRendererComponent(
      JTree tree,
      Object value,
      boolean selected,
      boolean expanded,
      boolean leaf,
      int row,
      boolean focused) {
    Object label = value;
    if (value instanceof FSNode node && node.isAnnotation()) {
      String text = cas.get().getDocumentText();
      // An annotation of another view need not fit this one.
      if (text != null
          && 0 <= node.getStart()
          && node.getStart() <= node.getEnd()
          && node.getEnd() <= text.length()) {
        label = withText(node.toString(), text.substring(node.getStart(), node.getEnd()));
      }
    }
    return plain.getTreeCellRendererComponent(tree, label, selected, expanded, leaf, row, focused);
  }

  /** Takes CVD's label, which is HTML. */
  static String withText(String label, String text) {
    String start =
        text.codePointCount(0, text.length()) <= MAX_CODE_POINTS
            ? text
            : text.substring(0, text.offsetByCodePoints(0, MAX_CODE_POINTS)) + "…";
    return label.replace(
        "</html>", " &nbsp;" + start.replace("&", "&amp;").replace("<", "&lt;") + "</html>");
  }
}
