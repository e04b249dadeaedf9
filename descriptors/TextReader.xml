<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from opennlp.uima.reader.TextReader by DescriptorsTest. -->
<collectionReaderDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <implementationName>opennlp.uima.reader.TextReader</implementationName>
    <processingResourceMetaData>
        <name>TextReader</name>
        <description>Reads each .txt file as a document.</description>
        <configurationParameters>
            <configurationParameter>
                <name>opennlp.uima.Language</name>
                <description>The language of the documents that have none.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.reader.Encoding</name>
                <description>The encoding of the files. Unset means that it is detected.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.reader.Extension</name>
                <description>How the names of a folder's files end. Unset means as usual for the format, and * means anyhow.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.reader.FolderLabel</name>
                <description>What the name of each subfolder of the source gives its documents: NONE, CATEGORY or LANGUAGE.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.reader.IsRecursive</name>
                <description>Whether subfolders are read too.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.reader.Source</name>
                <description>A file or a folder, in the working directory or on the data path.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
        </configurationParameters>
        <configurationParameterSettings>
            <nameValuePair>
                <name>opennlp.uima.reader.FolderLabel</name>
                <value>
                    <string>NONE</string>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>opennlp.uima.reader.IsRecursive</name>
                <value>
                    <boolean>true</boolean>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>opennlp.uima.reader.Source</name>
                <value>
                    <string>corpus</string>
                </value>
            </nameValuePair>
        </configurationParameterSettings>
        <typeSystemDescription>
            <imports>
                <import location="TypeSystem.xml"/>
            </imports>
        </typeSystemDescription>
        <capabilities/>
        <operationalProperties>
            <modifiesCas>true</modifiesCas>
            <multipleDeploymentAllowed>false</multipleDeploymentAllowed>
            <outputsNewCASes>true</outputsNewCASes>
        </operationalProperties>
    </processingResourceMetaData>
</collectionReaderDescription>
