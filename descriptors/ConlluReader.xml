<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from opennlp.uima.reader.ConlluReader by DescriptorsTest. -->
<collectionReaderDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <implementationName>opennlp.uima.reader.ConlluReader</implementationName>
    <processingResourceMetaData>
        <name>ConlluReader</name>
        <description>Reads the documents of .conllu files, with all the layers that they have.</description>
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
                <name>opennlp.uima.reader.IsSplitContractions</name>
                <description>Whether the words of a multiword token become tokens where they spell it, as do and n't spell don't.</description>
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
                <name>opennlp.uima.reader.IsSplitContractions</name>
                <value>
                    <boolean>false</boolean>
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
                    <type>opennlp.uima.Sentence</type>
                    <type>opennlp.uima.Token</type>
                    <feature>opennlp.uima.Token:pos</feature>
                    <feature>opennlp.uima.Token:xpos</feature>
                    <feature>opennlp.uima.Token:lemma</feature>
                    <type>opennlp.uima.Chunk</type>
                    <type>opennlp.uima.Person</type>
                    <type>opennlp.uima.Organization</type>
                    <type>opennlp.uima.Location</type>
                    <type>opennlp.uima.Date</type>
                    <type>opennlp.uima.Time</type>
                    <type>opennlp.uima.Money</type>
                    <type>opennlp.uima.Percentage</type>
                    <type>opennlp.uima.Name</type>
                    <type>opennlp.uima.Parse</type>
                    <type>opennlp.uima.Mention</type>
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
