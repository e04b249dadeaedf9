package opennlp.benchmarks.differential;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import opennlp.benchmarks.fixture.AdCorpus;
import opennlp.benchmarks.side.BuildFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every format that release 2.1.0 converts, on our own files. */
class ConverterTest {
  private static final String TREE =
      "(TOP (S (NP-SBJ-1 (NNP Zoë)) (VP (VBD won) (NP (-NONE- *-1)) (ADVP=2 (RB again))) (. .)))\n";

  @TempDir Path folder;

  @Test
  void convertersPrintWhatThePeersDo() throws IOException, InterruptedException {
    Conversions all = new Conversions(folder);
    all.write("trees.ad", AdCorpus.text());
    all.ad("./trees.ad");
    columns(all);
    markedNames(all);
    crossFormats(all);
    xml(all);
    lines(all);
    all.compare();
  }

  private static void columns(Conversions all) throws IOException {
    String three = "Zoë N B-PER\nOm N I-PER\nAl N B-PER\nat P O\nAcme N B-ORG\n\nEde N B-LOC\n\n";
    String four = three.replace(" N ", " N x ").replace(" P ", " P x ");
    all.write("spa", three);
    all.write("nld", "-DOCSTART- -DOCSTART- O\n" + three);
    all.write("eng", "-DOCSTART- -X- O O\n\n" + four.replace("B-ORG", "I-MISC"));
    all.write("deu", "-DOCSTART- -X- -X- -X- O\n\n" + four.replace(" x ", " x y "));
    all.write("ita", four.replace("LOC", "GPE"));
    all.write("bio", "###MEDLINE:1\n\nIL-9\tB-DNA\ngene\tI-DNA\nin\tO\n\nX\tB-RNA\nY\tB-DNA\n\n");
    all.names("conll02 -lang es -types per,loc -data ./spa");
    all.names("conll02 -lang nld -types org -data ./nld");
    all.names("conll03 -lang eng -types per,misc -data ./eng");
    all.names("conll03 -lang deu -types per,org,loc -data ./deu");
    all.names("evalita -lang it -types per,gpe -data ./ita");
    all.names("bionlp2004 -types DNA -data ./bio");
    all.write(
        "conllu",
        """
        # text = Zum Café!
        1-2 Zum _ _ _ _ _ _ _ _
        1 Zu zu ADP APPR _ _ _ _ _
        2 dem der DET ART _ _ _ _ _
        3 Café Café NOUN NN _ _ _ _ SpaceAfter=No
        4 ! ! PUNCT $. _ _ _ _ _

        """
            .replace(' ', '\t')
            .replace("#\ttext\t=\tZum\t", "# text = Zum ")
            .repeat(4));
    all.conllu("./conllu");
  }

  private void markedNames(Conversions all) throws IOException {
    Files.copy(BuildFolder.model("en", "tokens"), folder.resolve("tokens.bin"));
    Files.copy(BuildFolder.model("en", "sentence"), folder.resolve("sentences.bin"));
    String name = "<ENAMEX TYPE=\"PERSON\">Zoë Om</ENAMEX>";
    all.write(
        "muc/a.sgm",
        ("<DOC>\n<DOCNO> 1 </DOCNO>\n<HL> A win </HL>\n<DD> <TIMEX TYPE=\"DATE\">May 3</TIMEX> </DD>"
                + "\n<TXT><p><s> "
                + name
                + "'s firm won\n<NUMEX TYPE=\"MONEY\">$5</NUMEX>. </s></p></TXT>\n</DOC>\n")
            .repeat(2));
    all.names("muc6 -tokenizerModel ./tokens.bin -data ./muc");
    all.write("onto/x/a.name", "<DOC DOCNO=\"a\">\n" + name + " -AMP- -LCB- I\nGo .\n</DOC>\n");
    all.write("onto/x/a.parse", (TREE.replace(" (VP", "\n   (VP") + "\n").repeat(2));
    all.names("ontonotes -ontoNotesDir ./onto");
    all.same("POSTaggerConverter ontonotes -ontoNotesDir ./onto");
    all.trees("ontonotes -ontoNotesDir ./onto");

    all.write("brat/annotation.conf", "[entities]\nWho\nCity\n");
    all.write("brat/in/a.txt", "Zoë Om saw New\nYork and Oslo. She left.\n\nThe end\n");
    all.write(
        "brat/in/a.ann",
        "T1\tWho 0 3;4 6\tZoë Om\nT2\tCity 11 14;15 19\tNew York\nT3\tCity 24 28\tOslo\n");
    String brat = "-annotationConfig ./brat/annotation.conf -bratDataDir ./brat";
    all.brat(brat + "/in");
    all.brat(brat + " -recursive true -ruleBasedTokenizer simple");
    all.brat(brat + "/in -tokenizerModel ./tokens.bin -sentenceDetectorModel ./sentences.bin");
  }

  private static void crossFormats(Conversions all) throws IOException {
    all.write("pos", numbered("\"_Q Zoë_N \"_Q won_V ,_, #_N ._.\n", 70));
    all.write("names", numbered("<START:who> Zoë <END> won # .\n", 70));
    all.write("parse", numbered(TREE.replace("again", "#"), 70));
    all.write(
        "conllx", numbered("1\tZoë\t_\tN\tNP\t_\n2\t#\t_\tN\tCD\t_\n3\t.\t_\tP\t.\t_\n\n", 70));
    all.detokenized("pos -encoding UTF-8 -data ./pos");
    all.detokenized("namefinder -encoding UTF-8 -data ./names");
    all.detokenized("parse -encoding UTF-8 -data ./parse");
    all.detokenized("conllx -data ./conllx");
    all.same("POSTaggerConverter parse -encoding UTF-8 -data ./parse");
    all.same("POSTaggerConverter conllx -data ./conllx");
  }

  private static void xml(Conversions all) throws IOException {
    all.write(
        "letsmt",
        "<letsmt><body>"
            + numbered(
                "<s id=\"a\"><w>Zoë</w><w>#</w><w>.</w></s>\n<s id=\"b\"> Go , now. </s>\n", 20)
            + "</body></letsmt>");
    all.same("SentenceDetectorConverter letsmt -data ./letsmt");
    all.same("SentenceDetectorConverter letsmt -data ./letsmt -detokenizer ./rules");
    all.write(
        "irish",
        "<sentences>"
            + numbered(
                "<sentence source=\"a\"><original xml:space=\"preserve\"><token slot=\"1\">Tá</token>"
                    + " <token slot=\"2\">#</token>, <token slot=\"3\">fuar</token>!</original>"
                    + "<translation>Cold!</translation><flex slot=\"1\" lemma=\"bí\"/></sentence>",
                3)
            + "</sentences>");
    all.same("TokenizerConverter irishsentencebank -data ./irish");
    all.same("SentenceDetectorConverter irishsentencebank -data ./irish");
    all.write(
        "french/a.xml",
        "<text><SENT><NP><w cat=\"N\" subcat=\"P\">Zoë</w></NP><w cat=\"ADV\" compound=\"yes\">"
            + "<w catint=\"P\">à</w><w catint=\"N\">part</w></w><AP><w cat=\"A\"/></AP></SENT></text>");
    all.trees("frenchtreebank -data ./french");
  }

  private static void lines(Conversions all) throws IOException {
    all.write("moses", numbered(" Zoë won # times. \n", 60));
    all.same("SentenceDetectorConverter moses -encoding UTF-8 -data ./moses");
    all.write("leipzig/deu-sentences.txt", numbered("#\tSätze: #.\n", 50));
    all.write("leipzig/eng_a-sentences.txt", numbered("#\tNews #.\n", 40));
    all.write("leipzig/eng_b-sentences.txt", numbered("#\tWeb #.\n", 30));
    String leipzig = "LanguageDetectorConverter leipzig -sentencesDir ./leipzig";
    all.same(leipzig + " -sentencesPerSample 3 -samplesPerLanguage 7");
    all.same(leipzig + " -sentencesPerSample 2 -samplesPerLanguage 5 -samplesToSkip 4");
  }

  /** The text several times, with a running number for each {@code #}. */
  private static String numbered(String text, int times) {
    return IntStream.rangeClosed(1, times)
        .mapToObj(i -> text.replace("#", String.valueOf(i)))
        .collect(Collectors.joining());
  }
}
