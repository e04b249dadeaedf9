package opennlp.tools.cmdline.annotate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import opennlp.uima.internal.AnnotatedText;
import opennlp.uima.internal.AnnotatedText.Node;
import opennlp.uima.internal.AnnotatedText.Sentence;
import opennlp.uima.internal.AnnotatedText.Token;
import org.jspecify.annotations.Nullable;

/** Writes all layers as CoNLL-U. */
final class ConlluWriter {
  private static final Set<String> UNIVERSAL_TAGS =
      Set.of(
          "ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM", "PART", "PRON",
          "PROPN", "PUNCT", "SCONJ", "SYM", "VERB", "X");
  private static final Pattern NOT_IN_ID = Pattern.compile("[\\p{Z}\\p{Cc}/]");
  private static final String UNSET = "_";
  private static final int BUFFER_CHARS = 1 << 14;

  private final String text;
  private final List<Token> tokens;
  private final MiscColumn misc;
  private final Map<Integer, Node> trees = new HashMap<>();
  private final StringBuilder lines = new StringBuilder();

  private int sentenceCount;

  private ConlluWriter(AnnotatedText document) {
    text = document.text();
    tokens = document.tokens();
    misc = new MiscColumn(document);
    document.trees().forEach(root -> trees.put(root.begin(), root));
  }

  static void write(AnnotatedText document, String id, OutputStream out) throws IOException {
    if (!document.tokens().isEmpty()) {
      new ConlluWriter(document).writeDocument(document.sentences(), legalId(id), out);
    } else if (document.text().codePoints().anyMatch(Character::isLetterOrDigit)) {
      throw new IOException(
          "the pipeline found no tokens, which CoNLL-U needs. Choose another -format.");
    }
  }

  /** CoNLL-U forbids white space in an id, and reserves the slash for parallel treebanks. */
  static String legalId(String id) {
    return NOT_IN_ID.matcher(id).replaceAll("_");
  }

  private void writeDocument(List<Sentence> sentences, String id, OutputStream out)
      throws IOException {
    lines.append("# newdoc id = ").append(id).append('\n');
    lines.append(misc.hasChains() ? "# global.Entity = eid\n" : "");
    int next = 0;
    for (Sentence sentence : sentences) {
      next = appendUpTo(sentence.end(), next, id);
      if (lines.length() > BUFFER_CHARS) {
        drain(out);
      }
    }
    // A user's pipeline may find tokens and no sentences.
    appendUpTo(Integer.MAX_VALUE, next, id);
    drain(out);
  }

  /** Makes a sentence of the tokens that end by an offset, and returns the index of the next. */
  private int appendUpTo(int offset, int from, String id) {
    int to = from;
    while (to < tokens.size() && tokens.get(to).end() <= offset) {
      to++;
    }
    if (from < to) {
      lines.append("# sent_id = ").append(id).append('-').append(++sentenceCount).append('\n');
      appendSentence(from, to);
    }
    return to;
  }

  private void appendSentence(int from, int to) {
    lines.append("# text = ");
    for (int i = from; i < to; i++) {
      appendForm(tokens.get(i));
      if (i + 1 < to && !touchesNext(i)) {
        lines.append(' ');
      }
    }
    lines.append('\n');
    Node tree = trees.get(tokens.get(from).begin());
    if (tree != null) {
      lines.append("# constituency = ");
      appendTree(tree);
      lines.append('\n');
    }
    for (int i = from; i < to; i++) {
      Token token = tokens.get(i);
      lines.append(i - from + 1).append('\t');
      appendForm(token);
      lines.append('\t');
      String lemma = token.lemma() == null || token.lemma().isEmpty() ? UNSET : token.lemma();
      appendField(lemma, 0, lemma.length());
      appendTags(Objects.requireNonNullElse(token.pos(), UNSET), token.xpos());
      lines.append("\t_\t_\t_\t_\t");
      misc.append(i, touchesNext(i), lines);
      lines.append('\n');
    }
    lines.append('\n');
  }

  private void appendTree(Node node) {
    lines.append('(').append(node.label());
    if (node.children().isEmpty()) {
      String word =
          text.substring(node.begin(), node.end()).replace("(", "-LRB-").replace(")", "-RRB-");
      lines.append(' ');
      appendField(word, 0, word.length());
    }
    for (Node child : node.children()) {
      lines.append(' ');
      appendTree(child);
    }
    lines.append(')');
  }

  // The official models leave a contraction whole and join the tags of its words: AUX+PART. That is
  // no universal tag, so UPOS gets the first word's and XPOS keeps the whole, unless it has a tag
  // of its own.
  private void appendTags(String tag, @Nullable String xpos) {
    boolean universal = UNIVERSAL_TAGS.contains(tag);
    String first = universal ? tag : tag.substring(0, Math.max(0, tag.indexOf('+')));
    lines.append('\t').append(universal || UNIVERSAL_TAGS.contains(first) ? first : UNSET);
    lines.append('\t').append(Objects.requireNonNullElse(xpos, universal ? UNSET : tag));
  }

  private boolean touchesNext(int i) {
    return i + 1 < tokens.size() && tokens.get(i).end() == tokens.get(i + 1).begin();
  }

  private void appendForm(Token token) {
    appendField(text, token.begin(), token.end());
  }

  /** CoNLL-U has no escapes, and readers take some control characters for line ends. */
  private void appendField(String source, int begin, int end) {
    for (int i = begin; i < end; i++) {
      char c = source.charAt(i);
      lines.append(Character.isISOControl(c) ? '\uFFFD' : c);
    }
  }

  private void drain(OutputStream out) throws IOException {
    out.write(lines.toString().getBytes(UTF_8));
    lines.setLength(0);
  }
}
