<featureGenerators>
  <generator class="opennlp.tools.util.featuregen.TokenFeatureGeneratorFactory"/>
</featureGenerators>
