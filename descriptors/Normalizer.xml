<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from opennlp.uima.normalizer.Normalizer by DescriptorsTest. -->
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <primitive>true</primitive>
    <annotatorImplementationName>opennlp.uima.normalizer.Normalizer</annotatorImplementationName>
    <analysisEngineMetaData>
        <name>Normalizer</name>
        <description>Stores the value of each name in a feature, as a number or a string.</description>
        <configurationParameters>
            <configurationParameter>
                <name>opennlp.uima.Dictionary</name>
                <description>A file of dictionary XML whose entries have one token, the whole text of a name, and the attribute value.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.Language</name>
                <description>The language of numbers in a document that has no known language. Unset means that only documents with a plain code, such as en, are read.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.NameType</name>
                <description>The type of the names.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.normalizer.StructureFeature</name>
                <description>The String or numeric feature of a name that receives its value.</description>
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
                <name>opennlp.uima.NameType</name>
                <value>
                    <string>opennlp.uima.Percentage</string>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>opennlp.uima.normalizer.StructureFeature</name>
                <value>
                    <string>amount</string>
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
                    <type>opennlp.uima.Percentage</type>
                </inputs>
                <outputs>
                    <feature>opennlp.uima.Percentage:amount</feature>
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
</analysisEngineDescription>
