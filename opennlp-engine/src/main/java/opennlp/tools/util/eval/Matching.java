package opennlp.tools.util.eval;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.Stream;

/**
 * Pairs rows with columns one to one, so that the weights add up to the most. It is the Hungarian
 * method on a sparse graph: each row enters along a shortest path, which visits only the rows that
 * compete with it. Each row has a further column of its own, of weight 0, that stands for no
 * partner.
 */
final class Matching {
  private static final int FREE = -1;

  /** What a row gains from a column. */
  record Edge(int column, double weight) {}

  /** A path that ends in an edge of a row, and what it loses against the prices. */
  private record Path(double loss, int row, Edge edge) {}

  private final List<List<Edge>> rows;
  private final int columns;
  private final double[] prices;
  private final int[] owners;
  private final Edge[] held;

  private Matching(List<List<Edge>> rows, int columns) {
    this.rows = rows;
    this.columns = columns;
    prices = new double[columns + rows.size()];
    owners = new int[prices.length];
    Arrays.fill(owners, FREE);
    held = new Edge[rows.size()];
  }

  static double greatestWeight(List<List<Edge>> rows, int columns) {
    Matching matching = new Matching(rows, columns);
    for (int row = 0; row < rows.size(); row++) {
      matching.enter(row);
    }
    return Stream.of(matching.held).mapToDouble(Edge::weight).sum();
  }

  private void enter(int row) {
    // Among equal paths, one to a free column goes first, as it ends the search.
    PriorityQueue<Path> open =
        new PriorityQueue<>(
            Comparator.comparingDouble(Path::loss)
                .thenComparing(path -> owners[path.edge().column()] != FREE));
    Map<Integer, Path> reached = new HashMap<>();
    extend(row, 0, open);
    Path path = open.remove();
    for (; owners[path.edge().column()] != FREE; path = open.remove()) {
      int column = path.edge().column();
      if (reached.putIfAbsent(column, path) == null) {
        extend(owners[column], path.loss() + held[owners[column]].weight() - prices[column], open);
      }
    }
    for (Path shorter : reached.values()) {
      prices[shorter.edge().column()] += path.loss() - shorter.loss();
    }
    while (path.row() != row) {
      int released = held[path.row()].column();
      take(path);
      path = requireNonNull(reached.get(released));
    }
    take(path);
  }

  private void extend(int row, double loss, PriorityQueue<Path> open) {
    for (Edge edge : rows.get(row)) {
      open.add(new Path(loss + prices[edge.column()] - edge.weight(), row, edge));
    }
    open.add(new Path(loss, row, new Edge(columns + row, 0)));
  }

  private void take(Path path) {
    held[path.row()] = path.edge();
    owners[path.edge().column()] = path.row();
  }
}
