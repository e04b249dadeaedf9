package opennlp.tools.cmdline.annotate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import opennlp.uima.Sentence;
import opennlp.uima.Token;
import org.apache.uima.cas.CAS;
import org.jspecify.annotations.Nullable;

/** Writes all layers as CoNLL-U. */
final class ConlluWriter {
  private static final Set<String> UNIVERSAL_TAGS =
      Set.of(
          "ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM", "PART", "PRON",
          "PROPN", "PUNCT", "SCONJ", "SYM", "VERB", "X");
  private static final String UNSET = "_";
  private static final int BUFFER_CHARS = 1 << 14;

  private final String text;
  private final List<Token> tokens;
  private final MiscColumn misc;
  private final TreeLines trees;
  private final StringBuilder lines = new StringBuilder();

  private ConlluWriter(CAS cas) {
    text = cas.getDocumentText();
    tokens = new ArrayList<>();
    cas.select(Token.class).forEach(tokens::add);
    misc = new MiscColumn(cas, tokens);
    trees = new TreeLines(cas);
  }

  static void write(CAS cas, String documentId, OutputStream out) throws IOException {
    new ConlluWriter(cas).writeDocument(cas.select(Sentence.class), documentId, out);
  }

  private void writeDocument(Iterable<Sentence> sentences, String id, OutputStream out)
      throws IOException {
    int count = 0;
    int to = 0;
    for (Sentence sentence : sentences) {
      int from = to;
      while (to < tokens.size() && tokens.get(to).getEnd() <= sentence.getEnd()) {
        to++;
      }
      if (from == to) {
        continue;
      }
      if (count++ == 0) {
        lines.append("# newdoc id = ").append(id).append('\n');
        lines.append(misc.hasChains() ? "# global.Entity = eid\n" : "");
      }
      lines.append("# sent_id = ").append(id).append('-').append(count).append('\n');
      appendSentence(from, to);
      if (lines.length() > BUFFER_CHARS) {
        drain(out);
      }
    }
    drain(out);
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
    String tree = trees.at(tokens.get(from).getBegin());
    if (tree != null) {
      lines.append("# constituency = ");
      appendField(tree, 0, tree.length());
      lines.append('\n');
    }
    for (int i = from; i < to; i++) {
      Token token = tokens.get(i);
      lines.append(i - from + 1).append('\t');
      appendForm(token);
      lines.append('\t');
      String lemma =
          token.getLemma() == null || token.getLemma().isEmpty() ? UNSET : token.getLemma();
      appendField(lemma, 0, lemma.length());
      appendTags(Objects.requireNonNullElse(token.getPos(), UNSET), token.getXpos());
      lines.append("\t_\t_\t_\t_\t");
      misc.append(i, touchesNext(i), lines);
      lines.append('\n');
    }
    lines.append('\n');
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
    return i + 1 < tokens.size() && tokens.get(i).getEnd() == tokens.get(i + 1).getBegin();
  }

  private void appendForm(Token token) {
    appendField(text, token.getBegin(), token.getEnd());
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
