<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from opennlp.uima.lemmatizer.DictionaryLemmatizer by DescriptorsTest. -->
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <primitive>true</primitive>
    <annotatorImplementationName>opennlp.uima.lemmatizer.DictionaryLemmatizer</annotatorImplementationName>
    <analysisEngineMetaData>
        <name>DictionaryLemmatizer</name>
        <description>Looks lemmas up in a dictionary, and leaves other tokens as they are.</description>
        <configurationParameters>
            <configurationParameter>
                <name>opennlp.uima.LemmaFeature</name>
                <description>The String feature of a token that receives its lemma.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.POSFeature</name>
                <description>The String feature of a token that holds its part-of-speech tag.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.ProbabilityFeature</name>
                <description>The Double feature of a token that receives 1 if the dictionary has its lemma.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.SentenceType</name>
                <description>The type whose tokens are read as one sequence. Other tokens are left alone.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.TokenType</name>
                <description>The type of the tokens.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
        </configurationParameters>
        <configurationParameterSettings>
            <nameValuePair>
                <name>opennlp.uima.LemmaFeature</name>
                <value>
                    <string>lemma</string>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>opennlp.uima.POSFeature</name>
                <value>
                    <string>pos</string>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>opennlp.uima.SentenceType</name>
                <value>
                    <string>opennlp.uima.Sentence</string>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>opennlp.uima.TokenType</name>
                <value>
                    <string>opennlp.uima.Token</string>
                </value>
            </nameValuePair>
        </configurationParameterSettings>
        <typeSystemDescription>
            <imports>
                <import location="TypeSystem.xml"/>
            </imports>
        </typeSystemDescription>
        <capabilities>
            <capability>
                <inputs>
                    <type>opennlp.uima.Sentence</type>
                    <type>opennlp.uima.Token</type>
                    <feature>opennlp.uima.Token:pos</feature>
                </inputs>
                <outputs>
                    <feature>opennlp.uima.Token:lemma</feature>
                </outputs>
                <languagesSupported/>
            </capability>
        </capabilities>
        <operationalProperties>
            <modifiesCas>true</modifiesCas>
            <multipleDeploymentAllowed>true</multipleDeploymentAllowed>
            <outputsNewCASes>false</outputsNewCASes>
        </operationalProperties>
    </analysisEngineMetaData>
    <externalResourceDependencies>
        <externalResourceDependency>
            <key>opennlp.uima.Dictionary</key>
            <description>Lines of lower-case word, tag and lemma, separated by tabs.</description>
            <interfaceName>opennlp.uima.lemmatizer.LemmaDictionaryResource</interfaceName>
            <optional>false</optional>
        </externalResourceDependency>
    </externalResourceDependencies>
</analysisEngineDescription>
