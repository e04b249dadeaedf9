package opennlp.tools.cmdline.entitylinker;

import java.util.ArrayList;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import opennlp.tools.entitylinker.BaseLink;
import opennlp.tools.entitylinker.GazetteerLink;
import opennlp.tools.entitylinker.LinkedSpan;
import opennlp.tools.util.Span;
import org.jspecify.annotations.Nullable;

/** How the results of a linker are printed. */
enum LinkFormat {
  /** Each span as it describes itself. */
  TEXT {
    @Override
    String print(long document, Span span) {
      return span + "\n";
    }
  },

  /** A row for each link, and one for a span without any. */
  TSV {
    @Override
    String header() {
      return "document\tsentence\tstart\tend\ttext\trank\tid\tname\ttype\tparent\tscore\tlatitude\tlongitude\n";
    }

    @Override
    String print(long document, Span span) {
      LinkedSpan<?> name =
          span instanceof LinkedSpan<?> linked
              ? linked
              : new LinkedSpan<>(new ArrayList<BaseLink>(), span, 0);
      String mention =
          cells(
              document, name.getSentenceid(), name.getStart(), name.getEnd(), name.getSearchTerm());
      StringBuilder rows = new StringBuilder();
      int rank = 0;
      for (BaseLink link : name.getLinkedEntries()) {
        rows.append(mention).append('\t').append(describe(rank++, link)).append('\n');
      }
      return rank == 0 ? mention + "\t".repeat(LINK_COLUMNS) + "\n" : rows.toString();
    }
  };

  private static final int LINK_COLUMNS = 8;

  /** What comes before the first span. */
  String header() {
    return "";
  }

  /** The lines for a span of the document with this index. */
  abstract String print(long document, Span span);

  private static String describe(int rank, BaseLink link) {
    GazetteerLink place = link instanceof GazetteerLink known ? known : null;
    return cells(
        rank,
        link.getItemID(),
        link.getItemName(),
        link.getItemType(),
        link.getItemParentID(),
        decimal("%.2f", link.getScoreMap().get("score")),
        place == null ? null : decimal("%.5f", place.getLatitude()),
        place == null ? null : decimal("%.5f", place.getLongitude()));
  }

  private static String decimal(String format, @Nullable Double value) {
    return value == null || value.isNaN() ? "" : String.format(Locale.ROOT, format, value);
  }

  private static String cells(@Nullable Object... values) {
    StringJoiner row = new StringJoiner("\t");
    for (Object value : values) {
      row.add(Objects.toString(value, "").replace('\t', ' ').replace('\n', ' ').replace('\r', ' '));
    }
    return row.toString();
  }
}
