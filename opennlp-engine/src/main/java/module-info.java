/**
 * The engine, under the module name that Apache OpenNLP's clients require. The packages {@code
 * opennlp.tools} are the API; those under {@code opennlp.engine} are not exported and may change.
 */
module org.apache.opennlp.tools {
  requires java.xml;
  requires static transitive org.jspecify;

  uses opennlp.tools.formats.CorpusFormat;

  exports opennlp.tools.chunker;
  exports opennlp.tools.cmdline.parser;
  exports opennlp.tools.coref;
  exports opennlp.tools.dictionary;
  exports opennlp.tools.doccat;
  exports opennlp.tools.entitylinker;
  exports opennlp.tools.formats;
  exports opennlp.tools.formats.brat;
  exports opennlp.tools.formats.conllu;
  exports opennlp.tools.langdetect;
  exports opennlp.tools.languagemodel;
  exports opennlp.tools.lemmatizer;
  exports opennlp.tools.ml;
  exports opennlp.tools.ml.maxent;
  exports opennlp.tools.ml.maxent.quasinewton;
  exports opennlp.tools.ml.model;
  exports opennlp.tools.namefind;
  exports opennlp.tools.ngram;
  exports opennlp.tools.ml.naivebayes;
  exports opennlp.tools.ml.perceptron;
  exports opennlp.tools.official;
  exports opennlp.tools.parser;
  exports opennlp.tools.parser.chunking;
  exports opennlp.tools.parser.lang;
  exports opennlp.tools.parser.lang.en;
  exports opennlp.tools.parser.lang.es;
  exports opennlp.tools.parser.treeinsert;
  exports opennlp.tools.postag;
  exports opennlp.tools.sentdetect;
  exports opennlp.tools.tokenize;
  exports opennlp.tools.util;
  exports opennlp.tools.util.eval;
  exports opennlp.tools.util.ext;
  exports opennlp.tools.util.featuregen;
  exports opennlp.tools.util.model;
  exports opennlp.tools.util.normalizer;
}
