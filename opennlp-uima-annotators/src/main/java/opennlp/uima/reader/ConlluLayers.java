package opennlp.uima.reader;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import opennlp.engine.corpus.TaggedSpans;
import opennlp.engine.text.Chars;
import opennlp.tools.coref.CorefSample;
import opennlp.tools.coref.Mention;
import opennlp.tools.formats.conllu.ConlluCorefSampleStream;
import opennlp.tools.formats.conllu.ConlluSentence;
import opennlp.tools.formats.conllu.ConlluTagset;
import opennlp.tools.formats.conllu.ConlluWordLine;
import opennlp.tools.parser.Parse;
import opennlp.tools.util.CollectionObjectStream;
import opennlp.tools.util.InvalidFormatException;
import opennlp.tools.util.Span;
import opennlp.uima.internal.LabelLayer;
import opennlp.uima.internal.Layout;
import opennlp.uima.internal.NameParameters;
import opennlp.uima.internal.Names;
import opennlp.uima.internal.SpanLayer;
import opennlp.uima.internal.SpanType;
import opennlp.uima.internal.TokenSequence;
import opennlp.uima.internal.TreeLayer;
import opennlp.uima.internal.WordLayer;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.text.AnnotationFS;

/** Puts the sentences of one CoNLL-U document into a CAS. */
final class ConlluLayers {
  private static final String TREE = "constituency";

  private final CAS cas;
  private final Layout layout;
  private final boolean split;
  private final WordLayer tokens;
  private final LabelLayer pos;
  private final LabelLayer xpos;
  private final LabelLayer lemmas;
  private final SpanLayer chunks;
  private final SpanLayer names;

  /** A syntactic word, and the token that shows it. */
  private record Word(ConlluWordLine line, AnnotationFS token) {}

  ConlluLayers(CAS cas, Layout layout, boolean split) throws AnalysisEngineProcessException {
    this.cas = cas;
    this.layout = layout;
    this.split = split;
    tokens = layout.words(Names.SENTENCE, Names.TOKEN);
    pos = layout.tags(tokens.tokenType(), Names.DEFAULT_POS_FEATURE);
    xpos = layout.tags(tokens.tokenType(), Names.DEFAULT_XPOS_FEATURE);
    lemmas = layout.lemmas(tokens.tokenType(), Names.DEFAULT_LEMMA_FEATURE);
    chunks = layout.chunks(Names.CHUNK, Names.DEFAULT_CHUNK_TAG_FEATURE, null);
    names = layout.names(new NameParameters(null, Map.of(), true, null, null), null);
  }

  void write(List<ConlluSentence> document) throws IOException, AnalysisEngineProcessException {
    StringBuilder text = new StringBuilder();
    List<List<Word>> words = new ArrayList<>();
    for (ConlluSentence sentence : document) {
      if (!text.isEmpty()) {
        text.append(sentence.isNewParagraph() ? "\n\n" : " ");
      }
      int begin = text.length();
      text.append(sentence.getText());
      cas.addFsToIndexes(cas.createAnnotation(tokens.sentenceType(), begin, text.length()));
      List<Word> own = writeTokens(sentence, begin);
      writeSpans(sentence, own, "Chunk=", chunks);
      writeSpans(sentence, own, "NE=", names);
      words.add(own);
    }
    cas.setDocumentText(text.toString());
    if (document.stream().anyMatch(sentence -> sentence.getComment(TREE) != null)) {
      writeTrees(document);
    }
    if (words.stream()
        .flatMap(List::stream)
        .anyMatch(word -> word.line().getMisc().contains("Entity="))) {
      writeChains(document, words);
    }
  }

  private List<Word> writeTokens(ConlluSentence sentence, int offset)
      throws InvalidFormatException {
    List<Word> words = new ArrayList<>();
    Span[] spans = sentence.getTokenSpans();
    for (int i = 0; i < spans.length; i++) {
      ConlluWordLine line = sentence.getWordLines().get(i);
      int begin = offset + spans[i].getStart();
      for (ConlluWordLine shown :
          split && isSpelledByItsWords(line) ? line.getWords() : List.of(line)) {
        AnnotationFS token =
            cas.createAnnotation(tokens.tokenType(), begin, begin + shown.getForm().length());
        label(token, pos, shown.getPosTag(ConlluTagset.U));
        label(token, xpos, shown.getPosTag(ConlluTagset.X));
        label(token, lemmas, shown.getLemma());
        cas.addFsToIndexes(token);
        shown.getWords().forEach(word -> words.add(new Word(word, token)));
        begin = token.getEnd();
      }
    }
    return words;
  }

  private static boolean isSpelledByItsWords(ConlluWordLine line) {
    return line.getWords().stream()
        .map(ConlluWordLine::getForm)
        .collect(Collectors.joining())
        .equals(line.getForm());
  }

  // A multiword token whose words have no value has "_+_".
  private static void label(AnnotationFS token, LabelLayer layer, String value) {
    if (!value.equals("_") && !(value.startsWith("_+") && value.endsWith("+_"))) {
      layer.write(token, value);
    }
  }

  private void writeSpans(ConlluSentence sentence, List<Word> words, String key, SpanLayer layer)
      throws InvalidFormatException {
    String[] tags = new String[words.size()];
    for (int i = 0; i < tags.length; i++) {
      ConlluWordLine line = words.get(i).line();
      tags[i] = item(line.getMisc(), key);
      if (!tags[i].equals("O")
          && (tags[i].length() < 3 || !(tags[i].startsWith("B-") || tags[i].startsWith("I-")))) {
        throw new InvalidFormatException(
            sentence.getLocation()
                + ": Word "
                + line.getId()
                + " of this sentence has "
                + Chars.quote(key + tags[i])
                + ". Write O, or B- or I- and a label.");
      }
    }
    for (Span span : TaggedSpans.of(tags)) {
      SpanType target = layer.target(span.getType());
      if (target != null) {
        Span text = offsets(words, span.getStart(), span.getEnd());
        cas.addFsToIndexes(target.create(cas, text.getStart(), text.getEnd(), span));
      }
    }
  }

  private static String item(String misc, String key) {
    if (misc.contains(key)) {
      for (String item : misc.split("\\|", -1)) {
        if (item.startsWith(key)) {
          return item.substring(key.length()).strip();
        }
      }
    }
    return "O";
  }

  private static Span offsets(List<Word> words, int start, int end) {
    return new Span(words.get(start).token().getBegin(), words.get(end - 1).token().getEnd());
  }

  private void writeTrees(List<ConlluSentence> document)
      throws InvalidFormatException, AnalysisEngineProcessException {
    TreeLayer trees =
        layout.trees(
            tokens.tokenType(),
            Names.PARSE,
            Names.DEFAULT_TYPE_FEATURE,
            Names.DEFAULT_CHILDREN_FEATURE,
            null);
    List<AnnotationFS> nodes = new ArrayList<>();
    Iterator<TokenSequence> sequences = tokens.read(cas).iterator();
    for (ConlluSentence sentence : document) {
      TokenSequence sequence = sequences.next();
      String brackets = sentence.getComment(TREE);
      if (brackets != null) {
        trees.create(cas, sequence, tree(sentence, brackets, sequence.words().length), nodes);
      }
    }
    nodes.forEach(cas::addFsToIndexes);
  }

  private static Parse tree(ConlluSentence sentence, String brackets, int length)
      throws InvalidFormatException {
    String place = sentence.getLocation() + ": In the tree of this sentence: ";
    Parse tree;
    try {
      tree = Parse.parseParse(brackets);
    } catch (IllegalArgumentException e) {
      throw new InvalidFormatException(place + e.getMessage(), e);
    }
    int leaves = tree.getTokenNodes().length;
    if (leaves != length) {
      throw new InvalidFormatException(
          place
              + "It has "
              + leaves
              + " words for "
              + length
              + " tokens. Correct it, or check "
              + ConlluReader.PARAM_SPLIT_CONTRACTIONS
              + ".");
    }
    return tree;
  }

  private void writeChains(List<ConlluSentence> document, List<List<Word>> words)
      throws IOException, AnalysisEngineProcessException {
    List<List<Span>> chains = new ArrayList<>();
    try (var samples = new ConlluCorefSampleStream(new CollectionObjectStream<>(document))) {
      CorefSample sample = Objects.requireNonNull(samples.read());
      for (List<Mention> chain : sample.chains()) {
        chains.add(
            chain.stream()
                .map(each -> offsets(words.get(each.sentence()), each.start(), each.end()))
                .toList());
      }
    }
    layout.chains(Names.MENTION, Names.DEFAULT_CHAIN_FEATURE).write(cas, chains);
  }
}
