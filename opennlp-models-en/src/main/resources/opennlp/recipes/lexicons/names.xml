<?xml version="1.0" encoding="UTF-8"?>
<!-- The features of the English name model. docs/models.md says how to train with them. -->
<featureGenerators>
  <generator class="opennlp.tools.util.featuregen.RichNameFeatureGeneratorFactory"/>
  <generator class="opennlp.tools.util.featuregen.LexiconFeatureGeneratorFactory">
    <str name="dict">minilm.txt</str>
    <str name="prefix">m</str>
  </generator>
  <generator class="opennlp.tools.util.featuregen.LexiconFeatureGeneratorFactory">
    <str name="dict">iso-codes.txt</str>
    <str name="prefix">i</str>
  </generator>
  <generator class="opennlp.tools.util.featuregen.WindowFeatureGeneratorFactory">
    <int name="prevLength">1</int>
    <int name="nextLength">1</int>
    <generator class="opennlp.tools.util.featuregen.LexiconFeatureGeneratorFactory">
      <str name="dict">minilm.txt</str>
      <str name="prefix">d</str>
      <int name="limit">8</int>
    </generator>
  </generator>
  <generator class="opennlp.tools.util.featuregen.WindowFeatureGeneratorFactory">
    <int name="prevLength">2</int>
    <int name="nextLength">2</int>
    <generator class="opennlp.tools.util.featuregen.LexiconFeatureGeneratorFactory">
      <str name="dict">minilm.txt</str>
      <str name="prefix">c</str>
      <int name="limit">2</int>
    </generator>
    <generator class="opennlp.tools.util.featuregen.LexiconFeatureGeneratorFactory">
      <str name="dict">wordnet.txt</str>
      <str name="prefix">w</str>
    </generator>
  </generator>
  <generator class="opennlp.tools.util.featuregen.LexiconPhraseFeatureGeneratorFactory">
    <str name="dict">wordnet.txt</str>
    <str name="prefix">wp</str>
  </generator>
  <generator class="opennlp.tools.util.featuregen.LexiconPhraseFeatureGeneratorFactory">
    <str name="dict">iso-codes.txt</str>
    <str name="prefix">ip</str>
  </generator>
</featureGenerators>
