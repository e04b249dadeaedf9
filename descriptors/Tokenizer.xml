<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from opennlp.uima.tokenize.Tokenizer by DescriptorsTest. -->
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <primitive>true</primitive>
    <annotatorImplementationName>opennlp.uima.tokenize.Tokenizer</annotatorImplementationName>
    <analysisEngineMetaData>
        <name>Tokenizer</name>
        <description>Finds tokens with a statistical model.</description>
        <configurationParameters>
            <configurationParameter>
                <name>opennlp.uima.IsRemoveExistingAnnotations</name>
                <description>Whether to remove the tokens that a sentence already has.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.Language</name>
                <description>The language of the default model, which is used when no model is bound.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.ProbabilityFeature</name>
                <description>The Double feature of a token that receives the probability of its boundaries.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.SentenceType</name>
                <description>The type whose text is cut into tokens. Any annotation type will do.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.TokenType</name>
                <description>The type of the tokens to write.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
        </configurationParameters>
        <configurationParameterSettings>
            <nameValuePair>
                <name>opennlp.uima.IsRemoveExistingAnnotations</name>
                <value>
                    <boolean>false</boolean>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>opennlp.uima.Language</name>
                <value>
                    <string>en</string>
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
                </inputs>
                <outputs>
                    <type>opennlp.uima.Token</type>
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
            <key>opennlp.uima.ModelName</key>
            <description>The tokenizer model.</description>
            <interfaceName>opennlp.uima.tokenize.TokenizerModelResource</interfaceName>
            <optional>true</optional>
        </externalResourceDependency>
    </externalResourceDependencies>
</analysisEngineDescription>
