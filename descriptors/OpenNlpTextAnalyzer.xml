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
        <delegateAnalysisEngine key="XposTagger">
            <import location="XposTagger.xml"/>
        </delegateAnalysisEngine>
        <delegateAnalysisEngine key="Lemmatizer">
            <import location="Lemmatizer.xml"/>
        </delegateAnalysisEngine>
        <delegateAnalysisEngine key="Chunker">
            <import location="Chunker.xml"/>
        </delegateAnalysisEngine>
        <delegateAnalysisEngine key="NameFinder">
            <import location="NameFinder.xml"/>
        </delegateAnalysisEngine>
        <delegateAnalysisEngine key="QuantityFinder">
            <import location="QuantityFinder.xml"/>
        </delegateAnalysisEngine>
        <delegateAnalysisEngine key="Parser">
            <import location="Parser.xml"/>
        </delegateAnalysisEngine>
        <delegateAnalysisEngine key="Coreferencer">
            <import location="Coreferencer.xml"/>
        </delegateAnalysisEngine>
    </delegateAnalysisEngineSpecifiers>
    <analysisEngineMetaData>
        <name>OpenNlpTextAnalyzer</name>
        <description>Finds the sentences, tokens, parts of speech, lemmas, chunks, names, quantities, parse trees and coreference chains of English text.</description>
        <flowConstraints>
            <fixedFlow>
                <node>SentenceDetector</node>
                <node>Tokenizer</node>
                <node>PosTagger</node>
                <node>XposTagger</node>
                <node>Lemmatizer</node>
                <node>Chunker</node>
                <node>NameFinder</node>
                <node>QuantityFinder</node>
                <node>Parser</node>
                <node>Coreferencer</node>
            </fixedFlow>
        </flowConstraints>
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
                    <feature>opennlp.uima.Chunk:chunkType</feature>
                    <type>opennlp.uima.Person</type>
                    <type>opennlp.uima.Organization</type>
                    <type>opennlp.uima.Location</type>
                    <type>opennlp.uima.Name</type>
                    <feature>opennlp.uima.Name:nameType</feature>
                    <type>opennlp.uima.Date</type>
                    <type>opennlp.uima.Time</type>
                    <type>opennlp.uima.Money</type>
                    <type>opennlp.uima.Percentage</type>
                    <type>opennlp.uima.Parse</type>
                    <feature>opennlp.uima.Parse:parseType</feature>
                    <feature>opennlp.uima.Parse:children</feature>
                    <type>opennlp.uima.Mention</type>
                    <feature>opennlp.uima.Mention:chain</feature>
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
        <!-- These files are in the jar opennlp.suite:opennlp-models-en. UIMA looks for a
             plain name on its data path, then on the class path; a file: URL gets only the first. -->
        <externalResources>
            <externalResource>
                <name>SentenceModel</name>
                <fileResourceSpecifier>
                    <fileUrl>opennlp/models/en/sentences.bin</fileUrl>
                </fileResourceSpecifier>
                <implementationName>opennlp.uima.sentdetect.SentenceModelResourceImpl</implementationName>
            </externalResource>
            <externalResource>
                <name>TokenModel</name>
                <fileResourceSpecifier>
                    <fileUrl>opennlp/models/en/tokens.bin</fileUrl>
                </fileResourceSpecifier>
                <implementationName>opennlp.uima.tokenize.TokenizerModelResourceImpl</implementationName>
            </externalResource>
            <externalResource>
                <name>PosModel</name>
                <fileResourceSpecifier>
                    <fileUrl>opennlp/models/en/upos.bin</fileUrl>
                </fileResourceSpecifier>
                <implementationName>opennlp.uima.postag.POSModelResourceImpl</implementationName>
            </externalResource>
            <externalResource>
                <name>XposModel</name>
                <fileResourceSpecifier>
                    <fileUrl>opennlp/models/en/xpos.bin</fileUrl>
                </fileResourceSpecifier>
                <implementationName>opennlp.uima.postag.POSModelResourceImpl</implementationName>
            </externalResource>
            <externalResource>
                <name>LemmaModel</name>
                <fileResourceSpecifier>
                    <fileUrl>opennlp/models/en/lemmas.bin</fileUrl>
                </fileResourceSpecifier>
                <implementationName>opennlp.uima.lemmatizer.LemmatizerModelResourceImpl</implementationName>
            </externalResource>
            <externalResource>
                <name>ChunkerModel</name>
                <fileResourceSpecifier>
                    <fileUrl>opennlp/models/en/chunks.bin</fileUrl>
                </fileResourceSpecifier>
                <implementationName>opennlp.uima.chunker.ChunkerModelResourceImpl</implementationName>
            </externalResource>
            <externalResource>
                <name>NameModel</name>
                <fileResourceSpecifier>
                    <fileUrl>opennlp/models/en/names.bin</fileUrl>
                </fileResourceSpecifier>
                <implementationName>opennlp.uima.namefind.TokenNameFinderModelResourceImpl</implementationName>
            </externalResource>
            <externalResource>
                <name>ParserModel</name>
                <fileResourceSpecifier>
                    <fileUrl>opennlp/models/en/parser.bin</fileUrl>
                </fileResourceSpecifier>
                <implementationName>opennlp.uima.parser.ParserModelResourceImpl</implementationName>
            </externalResource>
            <externalResource>
                <name>CorefModel</name>
                <fileResourceSpecifier>
                    <fileUrl>opennlp/models/en/coref.bin</fileUrl>
                </fileResourceSpecifier>
                <implementationName>opennlp.uima.coref.CorefModelResourceImpl</implementationName>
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
                <key>XposTagger/opennlp.uima.ModelName</key>
                <resourceName>XposModel</resourceName>
            </externalResourceBinding>
            <externalResourceBinding>
                <key>Lemmatizer/opennlp.uima.ModelName</key>
                <resourceName>LemmaModel</resourceName>
            </externalResourceBinding>
            <externalResourceBinding>
                <key>Chunker/opennlp.uima.ModelName</key>
                <resourceName>ChunkerModel</resourceName>
            </externalResourceBinding>
            <externalResourceBinding>
                <key>NameFinder/opennlp.uima.ModelName</key>
                <resourceName>NameModel</resourceName>
            </externalResourceBinding>
            <externalResourceBinding>
                <key>Parser/opennlp.uima.ModelName</key>
                <resourceName>ParserModel</resourceName>
            </externalResourceBinding>
            <externalResourceBinding>
                <key>Coreferencer/opennlp.uima.ModelName</key>
                <resourceName>CorefModel</resourceName>
            </externalResourceBinding>
        </externalResourceBindings>
    </resourceManagerConfiguration>
</analysisEngineDescription>
