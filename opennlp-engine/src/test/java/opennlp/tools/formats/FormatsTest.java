package opennlp.tools.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import opennlp.tools.chunker.ChunkSample;
import opennlp.tools.doccat.DocumentSample;
import opennlp.tools.langdetect.LanguageSample;
import opennlp.tools.lemmatizer.LemmaSample;
import opennlp.tools.namefind.NameSample;
import opennlp.tools.parser.Parse;
import opennlp.tools.postag.POSSample;
import opennlp.tools.sentdetect.SentenceSample;
import opennlp.tools.tokenize.TokenSample;
import opennlp.tools.tokenize.TokenSampleStream;
import opennlp.tools.tokenize.TokenizerFactory;
import opennlp.tools.tokenize.TokenizerME;
import opennlp.tools.util.ObjectStreamUtils;
import opennlp.tools.util.TrainingParameters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each format gives the samples that were worked out by hand, however its file was saved. */
class FormatsTest {
  private static final String RULES =
      "<dictionary><entry operation='MOVE_LEFT'><token>!</token></entry></dictionary>";
  private static final String TREE =
      "(TOP (S (NP-SBJ (NNP Zoë))\n  (VP (VBD won) (NP (-NONE- *))) (. !)))\n\n";
  private static final String CONLLU =
      "# text = Zoë won!\n1\tZoë\tZoë\tPROPN\tNNP\t_\t_\t_\t_\t_\n"
          + "2\twon\twin\tVERB\tVBD\t_\t_\t_\t_\t_\n3\t!\t!\tPUNCT\t.\t_\t_\t_\t_\t_\n\n";
  private static final String CONLLX =
      "1\tZoë\t_\tN\tNNP\t_\n2\t!\t_\tP\t.\t_\n\n1\tGo\t_\tV\tVB\t_\n";
  private static final String IRISH =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <sentences>
      <sentence source="a"><original><token slot="1">Tá</token> <token slot="2">sé</token>, \
      <token slot="3">fuar</token>!</original><translation>It is cold!</translation></sentence>
      </sentences>
      """;
  private static final String AD =
      """
      <ext id=7>
      <t>
      <s>
      SOURCE: ref="a"
      CF7-1 Chuva!
      A1
      UTT:np
      =H:n("chuva" F S)\tChuva
      !
      </s>
      </t>
      <p>
      <s id="2">
      SOURCE: ref="b"
      CF7-2 Inês Vaz viu-o na rua!
      A1
      STA:fcl
      =S:np
      ==H:prop("Inês_Vaz" <hum> F S)\tInês_Vaz
      =P:v-fin('ver' <fmc> PS 3S)\tviu-o
      =A:pp
      ==H:prp("em" <sam->)\tem
      ==DP:np
      ===DN:art("o" <-sam> F S)\ta
      ===H:n("rua" F S)\trua
      =!
      &&
      A2
      UTT:n("rua")\trua

      </s>
      </p>
      </ext>
      """;

  @TempDir Path folder;

  private record Case(Class<?> kind, String command, String input, String samples) {
    @Override
    public String toString() {
      return kind.getSimpleName() + " " + command;
    }
  }

  static Stream<Case> cases() {
    return Stream.of(own(), names(), tokens(), sentences(), tagsAndTrees()).flatMap(List::stream);
  }

  private static List<Case> own() {
    return List.of(
        new Case(SentenceSample.class, "opennlp", "Zoë won.\n\nGo!\n", "Zoë won.\n|Go!\n"),
        new Case(TokenSample.class, "opennlp", "Zoë\twon<SPLIT>!\n", "Zoë won<SPLIT>!"),
        new Case(POSSample.class, "opennlp", "Zoë_N\twon_V\n", "Zoë_N won_V"),
        new Case(LemmaSample.class, "opennlp", "é\tV\tser\n\nb\tN\tc\n", "é\tV\tser\n|b\tN\tc\n"),
        new Case(ChunkSample.class, "opennlp", "é\tV\tO\n\nb\tN\tB-NP\n", "é V O\n|b N B-NP\n"),
        new Case(DocumentSample.class, "opennlp", "food\tun café\n", "food\tun café"),
        new Case(Parse.class, "opennlp", TREE, "(TOP (S (NP (NNP Zoë)) (VP (VBD won)) (. !)) )"),
        new Case(DocumentSample.class, "leipzig", "1\tÉ bom.\n2\tSim!\n", "por\tÉ bom . Sim !"),
        new Case(
            LanguageSample.class,
            "leipzig -sentencesPerSample 2 -samplesPerLanguage 1",
            "1\tÉ bom.\n2\tÉ bom.\n3\tÉ bom.\n",
            "por\tÉ bom. É bom. "));
  }

  private static List<Case> names() {
    return List.of(
        names(
            "conll02 -lang NL -types per",
            "-DOCSTART- x O\nZoë\tN\tB-PER\nin\tP\tO\n\nEde\tN\tB-LOC\n",
            "\n<START:person> Zoë <END> in|Ede"),
        names(
            "conll03 -lang eng -nameTypes location",
            "-DOCSTART- x O O\n\nZoë\tN\tO\tI-PER\nÅs\tN\tO\tI-LOC\n",
            "\nZoë <START:location> Ås <END>"),
        names(
            "evalita -types gpe",
            "Forlì\tS\td\tI-GPE\nEva\tS\td\tB-PER\n\nNo\tB\td\tO\n",
            "\n<START:gpe> Forlì <END> Eva|\nNo"),
        names(
            "bionlp2004 -types cell_line,RNA",
            "###MEDLINE:9\n\nµ\tB-RNA\nK\tB-cell_line\nT\tB-cell_type\n\n"
                + "ABSTRACT TRUNCATED AT 250 WORDS\tO\n\nEnd\tO\n",
            "\n<START:RNA> µ <END> <START:cell_line> K <END> T|End"),
        names(
            "ontonotes",
            "<DOC DOCNO=\"1\">\n<ENAMEX TYPE=\"WORK_OF_ART\" E_OFF=\"1\">Zoë -AMP- Al</ENAMEX>\t"
                + "-RSB-\nNo .\n</DOC>\n",
            "\n<START:work_of_art> Zoë & Al <END> ]|No ."),
        names("ad", AD, "\nChuva !|<START:person> Inês Vaz <END> viu - o na rua !"),
        names(
            "ad -splitHyphenatedTokens false -nameTypes x",
            AD,
            "\nChuva !|Inês Vaz viu-o na rua !"));
  }

  private static Case names(String command, String input, String samples) {
    return new Case(NameSample.class, command, input, samples);
  }

  private static List<Case> tokens() {
    String joined = " -detokenizer ./rules";
    return List.of(
        new Case(TokenSample.class, "conllu", CONLLU, "Zoë won<SPLIT>!"),
        new Case(TokenSample.class, "conllx" + joined, CONLLX, "Zoë<SPLIT>!|Go"),
        new Case(TokenSample.class, "pos" + joined, "Zoë_N\t!_.\n", "Zoë<SPLIT>!"),
        new Case(TokenSample.class, "namefinder" + joined, "<START> Zoë <END> !\n", "Zoë<SPLIT>!"),
        new Case(TokenSample.class, "parse" + joined, TREE, "Zoë won *<SPLIT>!"),
        new Case(TokenSample.class, "irishsentencebank", IRISH, "Tá sé<SPLIT>, fuar<SPLIT>!"),
        new Case(
            TokenSample.class, "ad" + joined, AD, "Chuva<SPLIT>!|Inês Vaz viu - o na rua<SPLIT>!"));
  }

  private static List<Case> sentences() {
    String letsmt = "<a>\n<b><s><w>Zoë</w>\n<w>!</w></s>\n<s> Go on. </s><s/></b></a>\n";
    return List.of(
        sentences("conllu -sentencesPerSample 1", CONLLU + CONLLU, "Zoë won!\n|Zoë won!\n"),
        sentences("conllx -detokenizer ./rules", CONLLX, "Zoë!\nGo\n"),
        sentences(
            "pos -detokenizer ./rules", "é_V !_.\n".repeat(32), "é!\n".repeat(30) + "|é!\né!\n"),
        sentences("moses", "É.\n\n".repeat(26), "É.\n".repeat(25) + "|É.\n"),
        sentences("letsmt", letsmt, "Zoë !\nGo on.\n"),
        sentences("letsmt -detokenizer ./rules", letsmt, "Zoë!\nGo on.\n"),
        sentences("irishsentencebank", IRISH, "Tá sé, fuar!\n"),
        sentences(
            "ad", AD + AD.replace('7', '8'), "Inês Vaz viu-o na rua!\n|Inês Vaz viu-o na rua!\n"),
        sentences("ad -includeTitles true", AD, "Chuva!\nInês Vaz viu-o na rua!\n"));
  }

  private static Case sentences(String command, String input, String samples) {
    return new Case(SentenceSample.class, command, input, samples);
  }

  private static List<Case> tagsAndTrees() {
    return List.of(
        new Case(POSSample.class, "conllu -tagset X", CONLLU, "Zoë_NNP won_VBD !_."),
        new Case(POSSample.class, "conllx", CONLLX, "Zoë_NNP !_.|Go_VB"),
        new Case(POSSample.class, "parse -traces false", TREE, "Zoë_NNP won_VBD !_."),
        new Case(POSSample.class, "ontonotes", TREE, "Zoë_NNP won_VBD *_-NONE- !_."),
        new Case(
            POSSample.class,
            "ad -expandME true -includeFeatures true",
            AD,
            "Chuva_n=F=S !_!|Inês_B-prop=F=S Vaz_I-prop=F=S viu-o_v-fin=PS=3S em_prp a_art=F=S"
                + " rua_n=F=S !_!"),
        new Case(
            ChunkSample.class,
            "ad -start 1 -end 2",
            AD + AD,
            "Inês_Vaz prop B-NP\nviu-o v-fin B-VP\nem prp B-PP\na art B-NP\nrua n I-NP\n! ! O\n"),
        new Case(
            Parse.class,
            "ontonotes -fun true",
            TREE,
            "(TOP (S (NP-SBJ (NNP Zoë)) (VP (VBD won) (NP (-NONE- *))) (. !)) )"),
        new Case(
            Parse.class,
            "frenchtreebank",
            """
            <text><SENT>
            <NP><w cat="N" subcat="P">Zoë</w></NP><AP><w cat="A"/></AP>
            <w cat="ADV" compound="yes">
            <w catint="P">à</w> <w catint="N">part</w></w>
            <w cat="PONCT" subcat="W">(</w></SENT></text>
            """,
            "(TOP (S (NP (NP Zoë)) (ADV à) (ADV part) (PONCTW -LRB-)) )"));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void everyWayToSaveAFileGivesTheSameSamples(Case given) throws IOException {
    for (Saved saved : Saved.values()) {
      Files.write(folder.resolve("rules"), saved.bytes(RULES));
      Path data = Files.write(folder.resolve("por-sentences"), saved.bytes(given.input));

      assertThat(Reading.text(given.kind, given.command, data))
          .as(saved.name())
          .isEqualTo(given.samples);
    }
  }

  @Test
  void mucIsReadFromTheSgmlFilesOfAFolder() throws IOException {
    TrainingParameters parameters = new TrainingParameters();
    parameters.put(TrainingParameters.CUTOFF_PARAM, 0);
    TokenizerME.train(
            new TokenSampleStream(ObjectStreamUtils.createObjectStream("Zoë won<SPLIT>! in May")),
            new TokenizerFactory("en", null, true, null),
            parameters)
        .serialize(folder.resolve("model"));
    Path data = Files.createDirectory(folder.resolve("muc"));
    Files.writeString(data.resolve("notes.txt"), "<s>Not this</s>");
    String document =
        "<DOC>\n<DOCNO> 1 </DOCNO><HL> Win </HL>\n\n<p><s><ENAMEX\nTYPE=\"PERSON\">Zoë</ENAMEX>\t"
            + "in\n<TIMEX TYPE=DATE>May</TIMEX></s></p></DOC>\n";
    String samples = "\nWin|<START:person> Zoë <END> in <START:date> May <END>";

    for (Saved saved : Saved.values()) {
      Files.write(data.resolve("a.SGM"), saved.bytes(document + document));
      assertThat(Reading.text(NameSample.class, "muc6 -tokenizerModel ./model", data))
          .as(saved.name())
          .isEqualTo(samples + "|" + samples);
    }
    Files.writeString(data.resolve("a.SGM"), "<DOC>\n<s>One\n<s>Two</s>");
    assertThatThrownBy(() -> Reading.text(NameSample.class, "muc6 -tokenizerModel ./model", data))
        .hasMessageContaining(
            "a.SGM:3: The sentence or headline before this place is never closed");
  }

  @Test
  void bratNamesFindTheirTokensHoweverTheFilesWereSaved() throws IOException {
    String spans = "T1\tWho 0 3\tZoë\nR1\tAt Arg1:T1 Arg2:T2\n\nT2\tCity 7 15\tNew York\n";

    for (Saved saved : Saved.values()) {
      boolean movesText = saved == Saved.TRAILING_SPACES || saved == Saved.EXTRA_BLANK_LINES;
      Saved text = movesText ? Saved.CLEAN : saved;
      Files.write(folder.resolve("a.txt"), text.bytes("Zoë in New\nYork.\nGo on\n"));
      Files.write(folder.resolve("a.ann"), saved.bytes(spans));

      assertThat(Reading.text(NameSample.class, "brat -ruleBasedTokenizer simple", folder))
          .as(saved.name())
          .isEqualTo("\n<START:Who> Zoë <END> in <START:City> New York <END> .|Go on");
    }
    assertThat(Reading.text(NameSample.class, "brat", folder))
        .isEqualTo("\n<START:Who> Zoë <END> in New York.|Go on");
  }

  @Test
  void bratKeepsTheLongerOfTwoNamesUnlessItsTypeIsNotWanted() throws IOException {
    Files.writeString(folder.resolve("a.txt"), "😀\r\nOslo Zoo opens");
    Files.writeString(folder.resolve("a.ann"), "T1\tCity 3 7\tOslo\nT2\tOrg 3 11\tOslo Zoo\n");

    assertThat(Reading.text(NameSample.class, "brat", folder))
        .isEqualTo("\n😀|<START:Org> Oslo Zoo <END> opens");
    assertThat(Reading.text(NameSample.class, "brat -nameTypes City", folder))
        .isEqualTo("\n😀|<START:City> Oslo <END> Zoo opens");
  }
}
