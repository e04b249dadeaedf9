package opennlp.tools.formats;

import opennlp.tools.chunker.ChunkSample;
import opennlp.tools.chunker.ChunkSampleStream;
import opennlp.tools.coref.CorefSample;
import opennlp.tools.doccat.DocumentSample;
import opennlp.tools.doccat.DocumentSampleStream;
import opennlp.tools.formats.conllu.ConlluCorefSampleStream;
import opennlp.tools.langdetect.LanguageDetectorSampleStream;
import opennlp.tools.langdetect.LanguageSample;
import opennlp.tools.lemmatizer.LemmaSample;
import opennlp.tools.lemmatizer.LemmaSampleStream;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.namefind.NameSampleDataStream;
import opennlp.tools.parser.Parse;
import opennlp.tools.parser.ParseSampleStream;
import opennlp.tools.postag.POSSample;
import opennlp.tools.postag.WordTagSampleStream;
import opennlp.tools.sentdetect.SentenceSample;
import opennlp.tools.sentdetect.SentenceSampleStream;
import opennlp.tools.tokenize.TokenSample;
import opennlp.tools.tokenize.TokenSampleStream;

/** Each component's own format. That of coreference is CoNLL-U. */
final class NativeFormat implements CorpusFormat {
  @Override
  public String name() {
    return CorpusReader.NATIVE;
  }

  @Override
  public void register(Registry registry) {
    registry.add(SentenceSample.class, source -> new SentenceSampleStream(source.lines()));
    registry.add(TokenSample.class, source -> new TokenSampleStream(source.lines()));
    registry.add(POSSample.class, source -> new WordTagSampleStream(source.lines()));
    registry.add(LemmaSample.class, source -> new LemmaSampleStream(source.lines()));
    registry.add(NameSample.class, source -> new NameSampleDataStream(source.lines()));
    registry.add(ChunkSample.class, source -> new ChunkSampleStream(source.lines()));
    registry.add(DocumentSample.class, source -> new DocumentSampleStream(source.lines()));
    registry.add(LanguageSample.class, source -> new LanguageDetectorSampleStream(source.lines()));
    registry.add(
        CorefSample.class, source -> new ConlluCorefSampleStream(ConlluFormat.read(source)));
    registry.add(
        Parse.class,
        source -> new ParseSampleStream(source.lines(), source.flag(Trees.FUNCTION_TAGS, false)),
        Trees.FUNCTION_TAGS);
  }
}
