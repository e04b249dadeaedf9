<?xml version="1.0" encoding="UTF-8"?>
<!-- A consumer as Apache OpenNLP's users describe it. The test puts in each trainer's class. -->
<casConsumerDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <implementationName>TRAINER</implementationName>
  <processingResourceMetaData>
    <name>Old trainer</name>
    <configurationParameters>
      <configurationParameter><name>opennlp.uima.ModelName</name><type>String</type><multiValued>false</multiValued><mandatory>true</mandatory></configurationParameter>
      <configurationParameter><name>opennlp.uima.Language</name><type>String</type><multiValued>false</multiValued><mandatory>true</mandatory></configurationParameter>
      <configurationParameter><name>opennlp.uima.SentenceType</name><type>String</type><multiValued>false</multiValued><mandatory>true</mandatory></configurationParameter>
      <configurationParameter><name>opennlp.uima.TokenType</name><type>String</type><multiValued>false</multiValued><mandatory>true</mandatory></configurationParameter>
      <configurationParameter><name>opennlp.uima.POSFeature</name><type>String</type><multiValued>false</multiValued><mandatory>true</mandatory></configurationParameter>
      <configurationParameter><name>opennlp.uima.ChunkType</name><type>String</type><multiValued>false</multiValued><mandatory>true</mandatory></configurationParameter>
      <configurationParameter><name>opennlp.uima.ChunkTagFeature</name><type>String</type><multiValued>false</multiValued><mandatory>true</mandatory></configurationParameter>
      <configurationParameter><name>opennlp.uima.NameType</name><type>String</type><multiValued>false</multiValued><mandatory>true</mandatory></configurationParameter>
      <configurationParameter><name>opennlp.uima.doccat.CategoryType</name><type>String</type><multiValued>false</multiValued><mandatory>true</mandatory></configurationParameter>
      <configurationParameter><name>opennlp.uima.doccat.CategoryFeature</name><type>String</type><multiValued>false</multiValued><mandatory>true</mandatory></configurationParameter>
      <configurationParameter><name>opennlp.uima.tokenizer.IsAlphaNumericOptimization</name><type>Boolean</type><multiValued>false</multiValued><mandatory>true</mandatory></configurationParameter>
      <configurationParameter><name>opennlp.uima.EOSChars</name><type>String</type><multiValued>false</multiValued><mandatory>true</mandatory></configurationParameter>
    </configurationParameters>
    <configurationParameterSettings>
      <nameValuePair><name>opennlp.uima.ModelName</name><value><string>old.bin</string></value></nameValuePair>
      <nameValuePair><name>opennlp.uima.Language</name><value><string>en</string></value></nameValuePair>
      <nameValuePair><name>opennlp.uima.SentenceType</name><value><string>opennlp.uima.Sentence</string></value></nameValuePair>
      <nameValuePair><name>opennlp.uima.TokenType</name><value><string>opennlp.uima.Token</string></value></nameValuePair>
      <nameValuePair><name>opennlp.uima.POSFeature</name><value><string>pos</string></value></nameValuePair>
      <nameValuePair><name>opennlp.uima.ChunkType</name><value><string>opennlp.uima.Chunk</string></value></nameValuePair>
      <nameValuePair><name>opennlp.uima.ChunkTagFeature</name><value><string>chunkType</string></value></nameValuePair>
      <nameValuePair><name>opennlp.uima.NameType</name><value><string>opennlp.uima.Person</string></value></nameValuePair>
      <nameValuePair><name>opennlp.uima.doccat.CategoryType</name><value><string>opennlp.uima.Category</string></value></nameValuePair>
      <nameValuePair><name>opennlp.uima.doccat.CategoryFeature</name><value><string>category</string></value></nameValuePair>
      <nameValuePair><name>opennlp.uima.tokenizer.IsAlphaNumericOptimization</name><value><boolean>true</boolean></value></nameValuePair>
      <nameValuePair><name>opennlp.uima.EOSChars</name><value><string>.?</string></value></nameValuePair>
    </configurationParameterSettings>
    <operationalProperties>
      <modifiesCas>false</modifiesCas>
      <multipleDeploymentAllowed>false</multipleDeploymentAllowed>
    </operationalProperties>
  </processingResourceMetaData>
</casConsumerDescription>
