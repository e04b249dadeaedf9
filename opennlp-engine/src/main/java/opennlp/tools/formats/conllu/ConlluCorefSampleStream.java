package opennlp.tools.formats.conllu;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import opennlp.tools.coref.CorefSample;
import opennlp.tools.coref.CorefSentence;
import opennlp.tools.util.FilterObjectStream;
import opennlp.tools.util.ObjectStream;
import org.jspecify.annotations.Nullable;

/**
 * The documents of a CoNLL-U file, with the chains that {@code Entity=} marks in the last column. A
 * document starts at {@code # newdoc}. Its tokens are the syntactic words, so "I'm" is two. Their
 * tags are those of XPOS, or of UPOS where that is empty, and the speaker is that of {@code #
 * speaker =}.
 */
public final class ConlluCorefSampleStream extends FilterObjectStream<ConlluSentence, CorefSample> {
  private @Nullable ConlluSentence ahead;

  public ConlluCorefSampleStream(ObjectStream<ConlluSentence> sentences) {
    super(sentences);
  }

  @Override
  public @Nullable CorefSample read() throws IOException {
    List<CorefSentence> document = new ArrayList<>();
    EntityBrackets brackets = new EntityBrackets();
    ConlluSentence sentence = ahead == null ? samples.read() : ahead;
    ahead = null;
    for (;
        sentence != null && (document.isEmpty() || !sentence.isNewDocument());
        sentence = samples.read()) {
      List<ConlluWordLine> words = brackets.read(sentence, document.size());
      String[] forms = words.stream().map(ConlluWordLine::getForm).toArray(String[]::new);
      String[] tags = words.stream().map(ConlluCorefSampleStream::tag).toArray(String[]::new);
      document.add(new CorefSentence(forms, tags).withSpeaker(sentence.speaker()));
    }
    ahead = sentence;
    return document.isEmpty() ? null : new CorefSample(document, brackets.chains());
  }

  private static String tag(ConlluWordLine word) {
    String own = word.getPosTag(ConlluTagset.X);
    return own.equals("_") ? word.getPosTag(ConlluTagset.U) : own;
  }

  @Override
  public void reset() throws IOException {
    ahead = null;
    super.reset();
  }
}
