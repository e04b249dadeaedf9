<?xml version="1.0" encoding="UTF-8"?>
<typeSystemDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <name>OnnxTypeSystem</name>
  <description>The suite's types, and one for vectors.</description>
  <imports>
    <import name="opennlp.uima.TypeSystem"/>
  </imports>
  <types>
    <typeDescription>
      <name>opennlp.uima.onnx.Vector</name>
      <description>The vector of the text that it covers.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>values</name>
          <description>A number for each dimension of the model.</description>
          <rangeTypeName>uima.cas.FloatArray</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
  </types>
</typeSystemDescription>
