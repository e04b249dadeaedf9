<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from opennlp.uima.entitylinker.EntityLinker by DescriptorsTest. -->
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <primitive>true</primitive>
    <annotatorImplementationName>opennlp.uima.entitylinker.EntityLinker</annotatorImplementationName>
    <analysisEngineMetaData>
        <name>EntityLinker</name>
        <description>Links names to the entries of a data set.</description>
        <configurationParameters>
            <configurationParameter>
                <name>opennlp.uima.IsRemoveExistingAnnotations</name>
                <description>Whether to replace the links that a name already has. Otherwise it gets no more.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.NameTypeMap</name>
                <description>The types of the names to link, each after its label.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.ProbabilityFeature</name>
                <description>The Double feature of a link that receives its share among the name's links: the softmax of their scores.</description>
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
            <configurationParameter>
                <name>opennlp.uima.entitylinker.LinkType</name>
                <description>The type of the links to write. It needs the String feature id.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.entitylinker.MaxLinks</name>
                <description>How many links a name gets at most, best first. Unset means all that the linker gives.</description>
                <type>Integer</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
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
                <name>opennlp.uima.NameTypeMap</name>
                <value>
                    <string>location:opennlp.uima.Location</string>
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
            <nameValuePair>
                <name>opennlp.uima.entitylinker.LinkType</name>
                <value>
                    <string>opennlp.uima.Link</string>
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
                    <type>opennlp.uima.Location</type>
                </inputs>
                <outputs>
                    <type>opennlp.uima.Link</type>
                    <feature>opennlp.uima.Link:id</feature>
                    <feature>opennlp.uima.Link:name</feature>
                    <feature>opennlp.uima.Link:entryType</feature>
                    <feature>opennlp.uima.Link:parent</feature>
                    <feature>opennlp.uima.Link:rank</feature>
                    <feature>opennlp.uima.Link:score</feature>
                    <feature>opennlp.uima.Link:latitude</feature>
                    <feature>opennlp.uima.Link:longitude</feature>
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
            <key>opennlp.uima.entitylinker.Linker</key>
            <description>A gazetteer, or the properties file of any linker.</description>
            <interfaceName>opennlp.uima.entitylinker.EntityLinkerResource</interfaceName>
            <optional>false</optional>
        </externalResourceDependency>
    </externalResourceDependencies>
</analysisEngineDescription>
