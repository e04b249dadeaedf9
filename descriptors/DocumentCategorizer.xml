<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from opennlp.uima.doccat.DocumentCategorizer by DescriptorsTest. -->
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <primitive>true</primitive>
    <annotatorImplementationName>opennlp.uima.doccat.DocumentCategorizer</annotatorImplementationName>
    <analysisEngineMetaData>
        <name>DocumentCategorizer</name>
        <description>Gives a document its likeliest category.</description>
        <configurationParameters>
            <configurationParameter>
                <name>opennlp.uima.ProbabilityFeature</name>
                <description>The Double feature of that annotation that receives the probability.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.TokenType</name>
                <description>The type of the tokens. A document without any is cut at white space.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.doccat.CategoryFeature</name>
                <description>The String feature of that annotation that receives the category.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.doccat.CategoryType</name>
                <description>The type whose first annotation receives the category. If there is none, one is made over the whole text.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
        </configurationParameters>
        <configurationParameterSettings>
            <nameValuePair>
                <name>opennlp.uima.TokenType</name>
                <value>
                    <string>opennlp.uima.Token</string>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>opennlp.uima.doccat.CategoryFeature</name>
                <value>
                    <string>category</string>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>opennlp.uima.doccat.CategoryType</name>
                <value>
                    <string>opennlp.uima.Category</string>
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
                    <type>opennlp.uima.Token</type>
                </inputs>
                <outputs>
                    <type>opennlp.uima.Category</type>
                    <feature>opennlp.uima.Category:category</feature>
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
            <description>The categorizer model.</description>
            <interfaceName>opennlp.uima.doccat.DoccatModelResource</interfaceName>
            <optional>false</optional>
        </externalResourceDependency>
    </externalResourceDependencies>
</analysisEngineDescription>
