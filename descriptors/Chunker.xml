<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from opennlp.uima.chunker.Chunker by DescriptorsTest. -->
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <primitive>true</primitive>
    <annotatorImplementationName>opennlp.uima.chunker.Chunker</annotatorImplementationName>
    <analysisEngineMetaData>
        <name>Chunker</name>
        <description>Groups tagged tokens into flat phrases.</description>
        <configurationParameters>
            <configurationParameter>
                <name>opennlp.uima.ChunkTagFeature</name>
                <description>The String feature of a chunk that receives its label, such as NP.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.ChunkType</name>
                <description>The type of the chunks to write.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.IsRemoveExistingAnnotations</name>
                <description>Whether to remove the chunks that a sentence already has.</description>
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
                <name>opennlp.uima.POSFeature</name>
                <description>The String feature of a token that holds its tag. Unset means xpos or pos, as suits the model.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.ProbabilityFeature</name>
                <description>The Double feature of a chunk that receives the mean probability of its tokens.</description>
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
                <name>opennlp.uima.ChunkTagFeature</name>
                <value>
                    <string>chunkType</string>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>opennlp.uima.ChunkType</name>
                <value>
                    <string>opennlp.uima.Chunk</string>
                </value>
            </nameValuePair>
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
                    <type>opennlp.uima.Token</type>
                    <feature>opennlp.uima.Token:xpos</feature>
                </inputs>
                <outputs>
                    <type>opennlp.uima.Chunk</type>
                    <feature>opennlp.uima.Chunk:chunkType</feature>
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
            <description>The chunker model.</description>
            <interfaceName>opennlp.uima.chunker.ChunkerModelResource</interfaceName>
            <optional>true</optional>
        </externalResourceDependency>
    </externalResourceDependencies>
</analysisEngineDescription>
