<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from opennlp.uima.sentdetect.SentenceDetector by DescriptorsTest. -->
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <primitive>true</primitive>
    <annotatorImplementationName>opennlp.uima.sentdetect.SentenceDetector</annotatorImplementationName>
    <analysisEngineMetaData>
        <name>SentenceDetector</name>
        <description>Finds sentences with a statistical model.</description>
        <configurationParameters>
            <configurationParameter>
                <name>opennlp.uima.ContainerType</name>
                <description>The type whose text is cut into sentences, such as a paragraph.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.IsRemoveExistingAnnotations</name>
                <description>Whether to remove the sentences that a container already has.</description>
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
                <description>The Double feature of a sentence that receives the probability of its end.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.SentenceType</name>
                <description>The type of the sentences to write.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.sentdetect.LineBreaks</name>
                <description>Which line breaks end a sentence: NONE, BLANK_LINE or EVERY. Unset means NONE.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
        </configurationParameters>
        <configurationParameterSettings>
            <nameValuePair>
                <name>opennlp.uima.ContainerType</name>
                <value>
                    <string>uima.tcas.DocumentAnnotation</string>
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
                <name>opennlp.uima.sentdetect.LineBreaks</name>
                <value>
                    <string>BLANK_LINE</string>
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
            <description>The sentence model.</description>
            <interfaceName>opennlp.uima.sentdetect.SentenceModelResource</interfaceName>
            <optional>true</optional>
        </externalResourceDependency>
        <externalResourceDependency>
            <key>opennlp.uima.sentdetect.Abbreviations</key>
            <description>Abbreviations, after which no sentence ends.</description>
            <interfaceName>opennlp.uima.dictionary.DictionaryResource</interfaceName>
            <optional>true</optional>
        </externalResourceDependency>
    </externalResourceDependencies>
</analysisEngineDescription>
