<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>false</primitive>
  <delegateAnalysisEngineSpecifiers>
    <delegateAnalysisEngine key="Lemmatizer">
      <import name="opennlp.uima.descriptors.DictionaryLemmatizer"/>
    </delegateAnalysisEngine>
  </delegateAnalysisEngineSpecifiers>
  <analysisEngineMetaData>
    <name>MorfologikLemmatizer</name>
    <description>Looks lemmas up in a Morfologik dictionary, and leaves other tokens as they are.</description>
    <configurationParameters>
      <configurationParameter>
        <name>opennlp.uima.POSFeature</name>
        <description>The String feature of a token that holds its part-of-speech tag.</description>
        <type>String</type>
        <overrides><parameter>Lemmatizer/opennlp.uima.POSFeature</parameter></overrides>
      </configurationParameter>
      <configurationParameter>
        <name>opennlp.uima.LemmaFeature</name>
        <description>The String feature of a token that receives its lemma.</description>
        <type>String</type>
        <overrides><parameter>Lemmatizer/opennlp.uima.LemmaFeature</parameter></overrides>
      </configurationParameter>
      <configurationParameter>
        <name>opennlp.uima.SentenceType</name>
        <description>The type whose tokens are read as one sequence.</description>
        <type>String</type>
        <overrides><parameter>Lemmatizer/opennlp.uima.SentenceType</parameter></overrides>
      </configurationParameter>
      <configurationParameter>
        <name>opennlp.uima.TokenType</name>
        <description>The type of the tokens.</description>
        <type>String</type>
        <overrides><parameter>Lemmatizer/opennlp.uima.TokenType</parameter></overrides>
      </configurationParameter>
    </configurationParameters>
    <flowConstraints>
      <fixedFlow><node>Lemmatizer</node></fixedFlow>
    </flowConstraints>
  </analysisEngineMetaData>
  <resourceManagerConfiguration>
    <externalResources>
      <externalResource>
        <name>MorfologikDictionary</name>
        <description>A file on the data path or the class path, with lemmas.info beside it.</description>
        <fileResourceSpecifier><fileUrl>lemmas.dict</fileUrl></fileResourceSpecifier>
        <implementationName>opennlp.morfologik.uima.MorfologikDictionaryResourceImpl</implementationName>
      </externalResource>
    </externalResources>
    <externalResourceBindings>
      <externalResourceBinding>
        <key>Lemmatizer/opennlp.uima.Dictionary</key>
        <resourceName>MorfologikDictionary</resourceName>
      </externalResourceBinding>
    </externalResourceBindings>
  </resourceManagerConfiguration>
</analysisEngineDescription>
