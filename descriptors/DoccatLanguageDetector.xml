<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from opennlp.uima.doccat.LanguageDetector by DescriptorsTest. -->
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <primitive>true</primitive>
    <annotatorImplementationName>opennlp.uima.doccat.LanguageDetector</annotatorImplementationName>
    <analysisEngineMetaData>
        <name>LanguageDetector</name>
        <description>The language detector, under the class name that it has in Apache OpenNLP.</description>
        <configurationParameters>
            <configurationParameter>
                <name>opennlp.uima.ProbabilityFeature</name>
                <description>The Double feature of the document annotation that receives the confidence.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.TokenType</name>
                <description>The type of the tokens that a categorizer model reads. A document without any is cut at white space.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.langdetect.TwoLetterCodes</name>
                <description>Whether to write en for eng, as UIMA's language capabilities expect. A category, or a label without a two-letter code, stays as it is.</description>
                <type>Boolean</type>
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
                <name>opennlp.uima.langdetect.TwoLetterCodes</name>
                <value>
                    <boolean>true</boolean>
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
                <inputs/>
                <outputs>
                    <feature>uima.tcas.DocumentAnnotation:language</feature>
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
            <description>A language detector model, or a categorizer model whose categories are languages. Unbound means the official one.</description>
            <interfaceName>org.apache.uima.resource.SharedResourceObject</interfaceName>
            <optional>true</optional>
        </externalResourceDependency>
    </externalResourceDependencies>
</analysisEngineDescription>
