<?xml version="1.0" encoding="UTF-8"?>
<!-- The features of a POS model that has no descriptor of its own. -->
<featureGenerators name="posTagger" cache="true">
  <generator class="opennlp.tools.util.featuregen.DefinitionFeatureGeneratorFactory"/>
  <generator class="opennlp.tools.util.featuregen.SuffixFeatureGeneratorFactory"/>
  <generator class="opennlp.tools.util.featuregen.PrefixFeatureGeneratorFactory"/>
  <generator class="opennlp.tools.util.featuregen.WindowFeatureGeneratorFactory">
    <int name="prevLength">2</int>
    <int name="nextLength">2</int>
    <generator class="opennlp.tools.util.featuregen.TokenFeatureGeneratorFactory"/>
  </generator>
  <generator class="opennlp.tools.util.featuregen.WindowFeatureGeneratorFactory">
    <int name="prevLength">2</int>
    <int name="nextLength">2</int>
    <generator class="opennlp.tools.util.featuregen.SentenceFeatureGeneratorFactory">
      <bool name="end">false</bool>
    </generator>
  </generator>
  <generator class="opennlp.tools.util.featuregen.TokenClassFeatureGeneratorFactory"/>
  <generator class="opennlp.tools.util.featuregen.PosTaggerFeatureGeneratorFactory"/>
</featureGenerators>
