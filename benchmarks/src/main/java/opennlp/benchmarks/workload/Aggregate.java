package opennlp.benchmarks.workload;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import opennlp.benchmarks.side.BuildFolder;
import opennlp.benchmarks.side.Side;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.text.AnnotationFS;
import org.apache.uima.resource.ResourceInitializationException;

/**
 * A UIMA aggregate from raw text to tags, or to lemmas. Both sides get the same description: class
 * names, parameters, type system and models.
 */
record Aggregate(boolean lemmas) implements Workload {
  static final String SENTENCE = "opennlp.uima.Sentence";
  static final String TOKEN = "opennlp.uima.Token";

  @Override
  public String name() {
    return lemmas ? "uima" : "uima-without-lemmas";
  }

  // opennlp-uima 2.1.0 calls sentPosDetect(String), which opennlp-tools 2.5.12 no longer has.
  @Override
  public Side peer() {
    return Side.OLD_PEER;
  }

  @Override
  public List<Path> models() throws IOException {
    List<Path> models = new ArrayList<>();
    for (String task : List.of("sentence", "tokens", "pos", "lemmas")) {
      models.add(BuildFolder.model("en", task));
    }
    return lemmas ? models : models.subList(0, 3);
  }

  @Override
  public Tool load(Side side, List<Path> models) throws Exception {
    AggregateDescription description = new AggregateDescription();
    description.add(
        "opennlp.uima.sentdetect.SentenceDetector",
        "opennlp.uima.sentdetect.SentenceModelResource",
        models.get(0));
    description.add(
        "opennlp.uima.tokenize.Tokenizer",
        "opennlp.uima.tokenize.TokenizerModelResource",
        models.get(1));
    description.add(
        "opennlp.uima.postag.POSTagger", "opennlp.uima.postag.POSModelResource", models.get(2));
    if (lemmas && side == Side.OURS) {
      description.add(
          "opennlp.uima.lemmatizer.Lemmatizer",
          "opennlp.uima.lemmatizer.LemmatizerModelResource",
          models.get(3));
    } else if (lemmas) {
      description.add(
          PeerLemmatizer.class.getName(), PeerLemmatizer.Model.class.getName(), models.get(3));
    }
    return tool(description.produce());
  }

  Tool tool(AnalysisEngine engine) throws ResourceInitializationException {
    CAS cas = engine.newCAS();
    return document -> {
      cas.reset();
      cas.setDocumentLanguage("en");
      cas.setDocumentText(document.text());
      engine.process(cas);
      return checksum(cas);
    };
  }

  private long checksum(CAS cas) {
    Type token = cas.getTypeSystem().getType(TOKEN);
    Feature pos = token.getFeatureByBaseName("pos");
    Feature lemma = token.getFeatureByBaseName("lemma");
    long sum = cas.getAnnotationIndex(cas.getTypeSystem().getType(SENTENCE)).size();
    for (AnnotationFS annotation : cas.getAnnotationIndex(token)) {
      sum = Checksum.add(sum, annotation.getBegin(), annotation.getEnd());
      sum = Checksum.add(sum, annotation.getStringValue(pos));
      if (lemmas) {
        // Our annotator leaves the feature unset where the lemmatizer answers "_".
        sum = Checksum.add(sum, Objects.requireNonNullElse(annotation.getStringValue(lemma), "_"));
      }
    }
    return sum;
  }
}
