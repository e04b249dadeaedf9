package opennlp.dkpro;

import static opennlp.dkpro.Engines.run;
import static opennlp.dkpro.Engines.show;
import static org.apache.uima.fit.factory.ExternalResourceFactory.createSharedResourceDescription;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.coref.type.CoreferenceChain;
import de.tudarmstadt.ukp.dkpro.core.api.coref.type.CoreferenceLink;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.ROOT;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import opennlp.uima.entitylinker.EntityLinkerResourceImpl;
import opennlp.uima.lemmatizer.LemmaDictionaryResourceImpl;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.io.penntree.PennTreeUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnnotatorsTest {
  private static List<String> tags(JCas cas) {
    assertThat(cas.select(Token.class).map(Token::getPos))
        .isEqualTo(cas.select(POS.class).asList());
    return show(cas, POS.class, pos -> pos.getCoarseValue() + "/" + pos.getPosValue());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void bothTaggersFillOneLinkedAnnotationInEitherOrder(boolean universalFirst) throws Exception {
    JCas cas = Engines.tokens("Dogs and cats were sleeping.");

    run(cas, universalFirst ? POSTagger.class : XPOSTagger.class);
    assertThat(tags(cas))
        .contains(universalFirst ? "were/POS_AUX/AUX/AUX" : "were/POS_VERB/VERB/VBD");
    run(cas, universalFirst ? XPOSTagger.class : POSTagger.class);

    assertThat(tags(cas))
        .containsExactly(
            "Dogs/POS_NOUN/NOUN/NNS",
            "and/POS_CONJ/CCONJ/CC",
            "cats/POS_NOUN/NOUN/NNS",
            "were/POS_AUX/AUX/VBD",
            "sleeping/POS_VERB/VERB/VBG",
            "./POS_PUNCT/PUNCT/.");
  }

  @Test
  void lemmasAreLinkedAndComeFromTheFormOfAToken(@TempDir Path folder) throws Exception {
    JCas cas = Engines.tokens("The dgs barked.");
    cas.select(Token.class).get(1).setText("dogs");
    Path list = Files.writeString(folder.resolve("lemmas.tsv"), "barked\tVERB\tyap\n");

    run(cas, POSTagger.class);
    run(cas, Lemmatizer.class);
    run(
        cas,
        DictionaryLemmatizer.class,
        DictionaryLemmatizer.RES_DICTIONARY,
        createSharedResourceDescription(list.toFile(), LemmaDictionaryResourceImpl.class));

    assertThat(cas.select(Token.class).map(Token::getLemmaValue))
        .containsExactly("the", "dog", "yap", ".");
    assertThat(cas.select(Token.class).map(Token::getLemma))
        .isEqualTo(cas.select(Lemma.class).asList());
  }

  @Test
  void chunksGetTheirSubtypesEvenAfterUniversalTags() throws Exception {
    JCas cas = Engines.tokens("The dog slept in the garden.");

    run(cas, POSTagger.class);
    run(cas, Chunker.class);

    assertThat(show(cas, Chunk.class, Chunk::getChunkValue))
        .containsExactly("The dog/NC/NP", "slept/VC/VP", "in/PC/PP", "the garden/NC/NP");
  }

  @Test
  void namesGetSubtypesAndIdentifiers(@TempDir Path folder) throws Exception {
    JCas cas = Engines.tokens("Ana Ruiz sold 7% of the boat in Paris to bo@example.org today.");
    Path names =
        Files.writeString(
            folder.resolve("names.xml"),
            "<dictionary><entry><token>boat</token></entry></dictionary>");
    Path places = Files.writeString(folder.resolve("places.tsv"), "id\tname\np1\tParis\n");

    run(cas, NameFinder.class);
    run(cas, QuantityFinder.class);
    run(cas, RegexNameFinder.class);
    run(cas, DictionaryNameFinder.class, DictionaryNameFinder.PARAM_DICTIONARY, names.toString());
    run(
        cas,
        EntityLinker.class,
        EntityLinker.RES_LINKER,
        createSharedResourceDescription(places.toFile(), EntityLinkerResourceImpl.class));

    assertThat(show(cas, NamedEntity.class, name -> name.getValue() + "/" + name.getIdentifier()))
        .containsExactly(
            "Ana Ruiz/Person/person/null",
            "7%/Percent/percentage/null",
            "boat/NamedEntity/default/null",
            "Paris/Location/location/p1",
            "bo@example.org/NamedEntity/EMAIL/null",
            "today/Date/date/null");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void dkproReadsOurTreesAndTheirLinksAgree(boolean replace) throws Exception {
    JCas cas = Engines.tokens("The dog saw a cat.");

    run(cas, Parser.class, Parser.PARAM_REMOVE_EXISTING, replace);

    assertThat(
            PennTreeUtils.toPennTree(
                PennTreeUtils.convertPennTree(cas.select(ROOT.class).single())))
        .isEqualTo("(ROOT (S (NP (DT The) (NN dog)) (VP (VBD saw) (NP (DT a) (NN cat))) (. .)))");
    assertThat(tags(cas)).hasSize(6);
    assertThat(cas.select(Constituent.class).asList())
        .hasSize(5)
        .allMatch(node -> node.getType().getShortName().equals(node.getConstituentType()))
        .allSatisfy(
            node ->
                assertThat(node.getChildren().stream())
                    .map(
                        child ->
                            child instanceof Token token
                                ? token.getParent()
                                : ((Constituent) child).getParent())
                    .containsOnly(node));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void chainsAreLinkedLists(boolean trees) throws Exception {
    JCas cas = Engines.tokens("Mary Smith bought a boat. She said that she was happy.");

    run(cas, trees ? Parser.class : XPOSTagger.class);
    run(cas, NameFinder.class);
    run(cas, Coreferencer.class, Coreferencer.PARAM_REMOVE_EXISTING, trees);

    List<CoreferenceLink> links = cas.select(CoreferenceChain.class).single().links();
    assertThat(links)
        .isEqualTo(cas.select(CoreferenceLink.class).asList())
        .map(CoreferenceLink::getCoveredText)
        .containsExactly("Mary Smith", "She", "she");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theRuleTokenizersWriteDkprosTokens(boolean simple) throws Exception {
    JCas cas = Engines.empty();
    cas.setDocumentText("Pay $4");

    run(cas, SentenceDetector.class);
    run(cas, simple ? SimpleTokenizer.class : WhitespaceTokenizer.class);

    assertThat(cas.select(Token.class).count()).isEqualTo(simple ? 3 : 2);
  }

  @Test
  void aFeatureThatDkproLacksNamesItsParameter() {
    assertThatThrownBy(
            () ->
                run(
                    Engines.tokens("Go."),
                    Chunker.class,
                    Chunker.PARAM_PROBABILITY_FEATURE,
                    "prob"))
        .hasMessageContainingAll(Chunker.PARAM_PROBABILITY_FEATURE, "no Double feature prob");
  }
}
