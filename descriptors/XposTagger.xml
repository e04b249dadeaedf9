<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from opennlp.uima.postag.XPOSTagger by DescriptorsTest. -->
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <primitive>true</primitive>
    <annotatorImplementationName>opennlp.uima.postag.XPOSTagger</annotatorImplementationName>
    <analysisEngineMetaData>
        <name>XPOSTagger</name>
        <description>Gives each token a tag of its language's own set, such as the Penn Treebank's.</description>
        <configurationParameters>
            <configurationParameter>
                <name>opennlp.uima.BeamSize</name>
                <description>How many tag sequences are followed at a time. Unset means as many as the model says. It changes nothing for a CRF, or for a model whose features ignore earlier tags.</description>
                <type>Integer</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.Language</name>
                <description>The language of the default model, which is used when no model is bound.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.POSFeature</name>
                <description>The String feature of a token that receives the tag.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.ProbabilityFeature</name>
                <description>The Double feature of a token that receives the probability of its tag.</description>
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
                <name>opennlp.uima.Language</name>
                <value>
                    <string>en</string>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>opennlp.uima.POSFeature</name>
                <value>
                    <string>xpos</string>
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
                </inputs>
                <outputs>
                    <feature>opennlp.uima.Token:xpos</feature>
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
            <description>The part-of-speech model.</description>
            <interfaceName>opennlp.uima.postag.POSModelResource</interfaceName>
            <optional>true</optional>
        </externalResourceDependency>
    </externalResourceDependencies>
</analysisEngineDescription>
