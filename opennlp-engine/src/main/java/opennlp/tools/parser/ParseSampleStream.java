package opennlp.tools.parser;

import java.io.IOException;
import java.util.regex.Pattern;
import opennlp.engine.corpus.Lines;
import opennlp.tools.util.FilterObjectStream;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.ObjectStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads trees as treebanks ship them: on one line or several, under a root labelled {@code TOP} or
 * {@code ROOT} or not at all. The root becomes {@code TOP}. Traces, and phrases that hold nothing
 * else, are dropped.
 */
public final class ParseSampleStream extends FilterObjectStream<String, Parse> {
  /** What only the first line of a tree starts with. */
  private static final Pattern TREE_START = Pattern.compile("\\(\\s*(\\(|(TOP|ROOT)\\b)");

  private final Lines lines;
  private final boolean functionTags;
  private final boolean traces;
  private TreeReader reader;
  private String treeLocation = "";

  /** A stream that drops function tags: {@code NP-SBJ-1} becomes {@code NP}. */
  public ParseSampleStream(ObjectStream<String> lines) {
    this(lines, false);
  }

  /** With {@code functionTags}, a label keeps its first one: {@code NP-SBJ}. */
  public ParseSampleStream(ObjectStream<String> lines, boolean functionTags) {
    this(lines, functionTags, false);
  }

  /** With {@code traces}, these stay as words with the tag {@code -NONE-}. */
  public ParseSampleStream(ObjectStream<String> lines, boolean functionTags, boolean traces) {
    super(new Lines(lines));
    this.lines = (Lines) samples;
    this.functionTags = functionTags;
    this.traces = traces;
    reader = new TreeReader(true, functionTags, traces);
  }

  @Override
  public @Nullable Parse read() throws IOException {
    Parse tree = reader.poll();
    while (tree == null) {
      String line = lines.read();
      if (reader.isInTree() && (line == null || TREE_START.matcher(line).lookingAt())) {
        throw new InvalidFormatException(
            treeLocation
                + ": The tree that starts here is never closed. Add the missing ), or write -LRB- for a ( in a word.");
      }
      if (line == null) {
        return null;
      }
      if (!reader.isInTree()) {
        treeLocation = lines.location();
      }
      if (reader.isInTree() || !isComment(line)) {
        tree = lines.parse(line, reader::read).poll();
      }
    }
    return tree;
  }

  /** Files of the Penn Treebank start with a notice between stars. */
  private static boolean isComment(String line) {
    return line.startsWith("#") || line.startsWith("*x*");
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    reader = new TreeReader(true, functionTags, traces);
  }
}
