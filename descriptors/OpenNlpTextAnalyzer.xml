<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <primitive>false</primitive>
    <delegateAnalysisEngineSpecifiers>
        <delegateAnalysisEngine key="SentenceDetector">
            <import location="SentenceDetector.xml"/>
        </delegateAnalysisEngine>
        <delegateAnalysisEngine key="Tokenizer">
            <import location="Tokenizer.xml"/>
        </delegateAnalysisEngine>
        <delegateAnalysisEngine key="PosTagger">
            <import location="PosTagger.xml"/>
        </delegateAnalysisEngine>
        <delegateAnalysisEngine key="Lemmatizer">
            <import location="Lemmatizer.xml"/>
        </delegateAnalysisEngine>
    </delegateAnalysisEngineSpecifiers>
    <analysisEngineMetaData>
        <name>OpenNlpTextAnalyzer</name>
        <description>Finds the sentences, tokens, parts of speech and lemmas of English text.</description>
        <flowConstraints>
            <fixedFlow>
                <node>SentenceDetector</node>
                <node>Tokenizer</node>
                <node>PosTagger</node>
                <node>Lemmatizer</node>
            </fixedFlow>
        </flowConstraints>
        <capabilities>
            <capability>
                <inputs/>
                <outputs>
                    <type>opennlp.uima.Sentence</type>
                    <type>opennlp.uima.Token</type>
                    <feature>opennlp.uima.Token:pos</feature>
                    <feature>opennlp.uima.Token:lemma</feature>
                </outputs>
                <languagesSupported>
                    <language>en</language>
                </languagesSupported>
            </capability>
        </capabilities>
        <operationalProperties>
            <modifiesCas>true</modifiesCas>
            <multipleDeploymentAllowed>true</multipleDeploymentAllowed>
            <outputsNewCASes>false</outputsNewCASes>
        </operationalProperties>
    </analysisEngineMetaData>
    <resourceManagerConfiguration>
        <!-- These files are in the jars org.apache.opennlp:opennlp-models-*-en. UIMA looks for a
             plain name on its data path, then on the class path; a file: URL gets only the first. -->
        <externalResources>
            <externalResource>
                <name>SentenceModel</name>
                <fileResourceSpecifier>
                    <fileUrl>opennlp-en-ud-ewt-sentence-1.3-2.5.4.bin</fileUrl>
                </fileResourceSpecifier>
                <implementationName>opennlp.uima.sentdetect.SentenceModelResourceImpl</implementationName>
            </externalResource>
            <externalResource>
                <name>TokenModel</name>
                <fileResourceSpecifier>
                    <fileUrl>opennlp-en-ud-ewt-tokens-1.3-2.5.4.bin</fileUrl>
                </fileResourceSpecifier>
                <implementationName>opennlp.uima.tokenize.TokenizerModelResourceImpl</implementationName>
            </externalResource>
            <externalResource>
                <name>PosModel</name>
                <fileResourceSpecifier>
                    <fileUrl>opennlp-en-ud-ewt-pos-1.3-2.5.4.bin</fileUrl>
                </fileResourceSpecifier>
                <implementationName>opennlp.uima.postag.POSModelResourceImpl</implementationName>
            </externalResource>
            <externalResource>
                <name>LemmaModel</name>
                <fileResourceSpecifier>
                    <fileUrl>opennlp-en-ud-ewt-lemmas-1.3-2.5.4.bin</fileUrl>
                </fileResourceSpecifier>
                <implementationName>opennlp.uima.lemmatizer.LemmatizerModelResourceImpl</implementationName>
            </externalResource>
        </externalResources>
        <externalResourceBindings>
            <externalResourceBinding>
                <key>SentenceDetector/opennlp.uima.ModelName</key>
                <resourceName>SentenceModel</resourceName>
            </externalResourceBinding>
            <externalResourceBinding>
                <key>Tokenizer/opennlp.uima.ModelName</key>
                <resourceName>TokenModel</resourceName>
            </externalResourceBinding>
            <externalResourceBinding>
                <key>PosTagger/opennlp.uima.ModelName</key>
                <resourceName>PosModel</resourceName>
            </externalResourceBinding>
            <externalResourceBinding>
                <key>Lemmatizer/opennlp.uima.ModelName</key>
                <resourceName>LemmaModel</resourceName>
            </externalResourceBinding>
        </externalResourceBindings>
    </resourceManagerConfiguration>
</analysisEngineDescription>
