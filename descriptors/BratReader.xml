<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from opennlp.uima.reader.BratReader by DescriptorsTest. -->
<collectionReaderDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <implementationName>opennlp.uima.reader.BratReader</implementationName>
    <processingResourceMetaData>
        <name>BratReader</name>
        <description>Reads each .ann file of brat and its .txt file as a document with names.</description>
        <configurationParameters>
            <configurationParameter>
                <name>opennlp.uima.Language</name>
                <description>The language of the documents that have none.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.NameLabelFeature</name>
                <description>The String feature of a name for its label.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.NameType</name>
                <description>The type for the labels that the map lacks. With neither parameter, each label gets the suite's type for it.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.NameTypeMap</name>
                <description>The type for each of brat's labels, as in PER:my.Person,LOC:my.Place.</description>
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
        <capabilities>
            <capability>
                <inputs/>
                <outputs>
                    <type>opennlp.uima.Person</type>
                    <type>opennlp.uima.Organization</type>
                    <type>opennlp.uima.Location</type>
                    <type>opennlp.uima.Date</type>
                    <type>opennlp.uima.Time</type>
                    <type>opennlp.uima.Money</type>
                    <type>opennlp.uima.Percentage</type>
                    <type>opennlp.uima.Name</type>
                </outputs>
                <languagesSupported/>
            </capability>
        </capabilities>
        <operationalProperties>
            <modifiesCas>true</modifiesCas>
            <multipleDeploymentAllowed>false</multipleDeploymentAllowed>
            <outputsNewCASes>true</outputsNewCASes>
        </operationalProperties>
    </processingResourceMetaData>
</collectionReaderDescription>
