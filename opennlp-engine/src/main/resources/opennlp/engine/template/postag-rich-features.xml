<?xml version="1.0" encoding="UTF-8"?>
<!-- The features of a POS model that is trained as a CRF with no descriptor. -->
<featureGenerators>
  <generator class="opennlp.tools.util.featuregen.RichTagFeatureGeneratorFactory"/>
</featureGenerators>
