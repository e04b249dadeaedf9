package opennlp.benchmarks.differential;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import opennlp.tools.namefind.TokenNameFinderModel;
import opennlp.tools.util.Span;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.opennlp.tools.NLPNERTaggerOp;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;

/** A Lucene user's program. It takes the folder with its models and text, and the file to write. */
final class LuceneClient {
  private LuceneClient() {}

  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    String text = Files.readString(folder.resolve("text.txt"));
    List<String> lines = new ArrayList<>();
    print("tags", tagger(folder).build(), text, lines);
    print(
        "lemmas",
        tagger(folder)
            .addTokenFilter(
                "openNlpLemmatizer", "dictionary", "lemmas.tsv", "lemmatizerModel", "lemmas.bin")
            .build(),
        text,
        lines);
    print(
        "chunks",
        tagger(folder).addTokenFilter("openNlpChunker", "chunkerModel", "chunks.bin").build(),
        text,
        lines);
    try (InputStream in = Files.newInputStream(folder.resolve("names.bin"))) {
      NLPNERTaggerOp finder = new NLPNERTaggerOp(new TokenNameFinderModel(in));
      for (String line : text.split("\n", -1)) {
        Arrays.stream(finder.getNames(line.split(" ", -1)))
            .forEach(name -> lines.add("names " + name));
        finder.reset();
      }
    }
    Files.write(Path.of(args[1]), lines);
    System.out.println("engine in " + Span.class.getModule());
  }

  private static CustomAnalyzer.Builder tagger(Path folder) throws IOException {
    return CustomAnalyzer.builder(folder)
        .withTokenizer("openNlp", "sentenceModel", "sentence.bin", "tokenizerModel", "tokens.bin")
        .addTokenFilter("openNlppos", "posTaggerModel", "pos.bin");
  }

  private static void print(String name, Analyzer analyzer, String text, List<String> lines)
      throws IOException {
    try (analyzer;
        TokenStream tokens = analyzer.tokenStream("text", text)) {
      CharTermAttribute term = tokens.addAttribute(CharTermAttribute.class);
      OffsetAttribute offsets = tokens.addAttribute(OffsetAttribute.class);
      TypeAttribute type = tokens.addAttribute(TypeAttribute.class);
      tokens.reset();
      while (tokens.incrementToken()) {
        String range = offsets.startOffset() + "-" + offsets.endOffset();
        lines.add(String.join(" ", name, term, range, type.type()));
      }
      tokens.end();
    }
  }
}
