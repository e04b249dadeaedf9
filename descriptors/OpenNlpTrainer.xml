<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <primitive>false</primitive>
    <delegateAnalysisEngineSpecifiers>
        <delegateAnalysisEngine key="SentenceDetectorTrainer">
            <import location="SentenceDetectorTrainer.xml"/>
        </delegateAnalysisEngine>
        <delegateAnalysisEngine key="TokenizerTrainer">
            <import location="TokenizerTrainer.xml"/>
        </delegateAnalysisEngine>
        <delegateAnalysisEngine key="PosTaggerTrainer">
            <import location="PosTaggerTrainer.xml"/>
        </delegateAnalysisEngine>
        <delegateAnalysisEngine key="XposTaggerTrainer">
            <import location="XposTaggerTrainer.xml"/>
        </delegateAnalysisEngine>
        <delegateAnalysisEngine key="LemmatizerTrainer">
            <import location="LemmatizerTrainer.xml"/>
        </delegateAnalysisEngine>
        <delegateAnalysisEngine key="ChunkerTrainer">
            <import location="ChunkerTrainer.xml"/>
        </delegateAnalysisEngine>
        <delegateAnalysisEngine key="NameFinderTrainer">
            <import location="NameFinderTrainer.xml"/>
        </delegateAnalysisEngine>
        <delegateAnalysisEngine key="ParserTrainer">
            <import location="ParserTrainer.xml"/>
        </delegateAnalysisEngine>
        <delegateAnalysisEngine key="CoreferencerTrainer">
            <import location="CoreferencerTrainer.xml"/>
        </delegateAnalysisEngine>
        <delegateAnalysisEngine key="DocumentCategorizerTrainer">
            <import location="DocumentCategorizerTrainer.xml"/>
        </delegateAnalysisEngine>
        <delegateAnalysisEngine key="LanguageDetectorTrainer">
            <import location="LanguageDetectorTrainer.xml"/>
        </delegateAnalysisEngine>
    </delegateAnalysisEngineSpecifiers>
    <analysisEngineMetaData>
        <name>OpenNlpTrainer</name>
        <description>Trains a model for each layer that the documents have.</description>
        <configurationParameters>
            <configurationParameter>
                <name>opennlp.uima.ModelFolder</name>
                <description>The folder for the models, which is created.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
                <overrides>
                    <parameter>SentenceDetectorTrainer/opennlp.uima.ModelFolder</parameter>
                    <parameter>TokenizerTrainer/opennlp.uima.ModelFolder</parameter>
                    <parameter>PosTaggerTrainer/opennlp.uima.ModelFolder</parameter>
                    <parameter>XposTaggerTrainer/opennlp.uima.ModelFolder</parameter>
                    <parameter>LemmatizerTrainer/opennlp.uima.ModelFolder</parameter>
                    <parameter>ChunkerTrainer/opennlp.uima.ModelFolder</parameter>
                    <parameter>NameFinderTrainer/opennlp.uima.ModelFolder</parameter>
                    <parameter>ParserTrainer/opennlp.uima.ModelFolder</parameter>
                    <parameter>CoreferencerTrainer/opennlp.uima.ModelFolder</parameter>
                    <parameter>DocumentCategorizerTrainer/opennlp.uima.ModelFolder</parameter>
                    <parameter>LanguageDetectorTrainer/opennlp.uima.ModelFolder</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.Language</name>
                <description>The language of the documents, which the models record.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>SentenceDetectorTrainer/opennlp.uima.Language</parameter>
                    <parameter>TokenizerTrainer/opennlp.uima.Language</parameter>
                    <parameter>PosTaggerTrainer/opennlp.uima.Language</parameter>
                    <parameter>XposTaggerTrainer/opennlp.uima.Language</parameter>
                    <parameter>LemmatizerTrainer/opennlp.uima.Language</parameter>
                    <parameter>ChunkerTrainer/opennlp.uima.Language</parameter>
                    <parameter>NameFinderTrainer/opennlp.uima.Language</parameter>
                    <parameter>ParserTrainer/opennlp.uima.Language</parameter>
                    <parameter>CoreferencerTrainer/opennlp.uima.Language</parameter>
                    <parameter>DocumentCategorizerTrainer/opennlp.uima.Language</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.Algorithm</name>
                <description>The learner for all but coreference, which has only one.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>SentenceDetectorTrainer/opennlp.uima.Algorithm</parameter>
                    <parameter>TokenizerTrainer/opennlp.uima.Algorithm</parameter>
                    <parameter>PosTaggerTrainer/opennlp.uima.Algorithm</parameter>
                    <parameter>XposTaggerTrainer/opennlp.uima.Algorithm</parameter>
                    <parameter>LemmatizerTrainer/opennlp.uima.Algorithm</parameter>
                    <parameter>ChunkerTrainer/opennlp.uima.Algorithm</parameter>
                    <parameter>NameFinderTrainer/opennlp.uima.Algorithm</parameter>
                    <parameter>ParserTrainer/opennlp.uima.Algorithm</parameter>
                    <parameter>DocumentCategorizerTrainer/opennlp.uima.Algorithm</parameter>
                    <parameter>LanguageDetectorTrainer/opennlp.uima.Algorithm</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.Iterations</name>
                <description>Overrides the training parameter Iterations.</description>
                <type>Integer</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>SentenceDetectorTrainer/opennlp.uima.Iterations</parameter>
                    <parameter>TokenizerTrainer/opennlp.uima.Iterations</parameter>
                    <parameter>PosTaggerTrainer/opennlp.uima.Iterations</parameter>
                    <parameter>XposTaggerTrainer/opennlp.uima.Iterations</parameter>
                    <parameter>LemmatizerTrainer/opennlp.uima.Iterations</parameter>
                    <parameter>ChunkerTrainer/opennlp.uima.Iterations</parameter>
                    <parameter>NameFinderTrainer/opennlp.uima.Iterations</parameter>
                    <parameter>ParserTrainer/opennlp.uima.Iterations</parameter>
                    <parameter>CoreferencerTrainer/opennlp.uima.Iterations</parameter>
                    <parameter>DocumentCategorizerTrainer/opennlp.uima.Iterations</parameter>
                    <parameter>LanguageDetectorTrainer/opennlp.uima.Iterations</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.Cutoff</name>
                <description>How often a feature must occur.</description>
                <type>Integer</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>SentenceDetectorTrainer/opennlp.uima.Cutoff</parameter>
                    <parameter>TokenizerTrainer/opennlp.uima.Cutoff</parameter>
                    <parameter>PosTaggerTrainer/opennlp.uima.Cutoff</parameter>
                    <parameter>XposTaggerTrainer/opennlp.uima.Cutoff</parameter>
                    <parameter>LemmatizerTrainer/opennlp.uima.Cutoff</parameter>
                    <parameter>ChunkerTrainer/opennlp.uima.Cutoff</parameter>
                    <parameter>NameFinderTrainer/opennlp.uima.Cutoff</parameter>
                    <parameter>ParserTrainer/opennlp.uima.Cutoff</parameter>
                    <parameter>CoreferencerTrainer/opennlp.uima.Cutoff</parameter>
                    <parameter>DocumentCategorizerTrainer/opennlp.uima.Cutoff</parameter>
                    <parameter>LanguageDetectorTrainer/opennlp.uima.Cutoff</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.IsOptional</name>
                <description>Whether a layer with too little to train on gives a warning, in place of an error.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>SentenceDetectorTrainer/opennlp.uima.IsOptional</parameter>
                    <parameter>TokenizerTrainer/opennlp.uima.IsOptional</parameter>
                    <parameter>PosTaggerTrainer/opennlp.uima.IsOptional</parameter>
                    <parameter>XposTaggerTrainer/opennlp.uima.IsOptional</parameter>
                    <parameter>LemmatizerTrainer/opennlp.uima.IsOptional</parameter>
                    <parameter>ChunkerTrainer/opennlp.uima.IsOptional</parameter>
                    <parameter>NameFinderTrainer/opennlp.uima.IsOptional</parameter>
                    <parameter>ParserTrainer/opennlp.uima.IsOptional</parameter>
                    <parameter>CoreferencerTrainer/opennlp.uima.IsOptional</parameter>
                    <parameter>DocumentCategorizerTrainer/opennlp.uima.IsOptional</parameter>
                    <parameter>LanguageDetectorTrainer/opennlp.uima.IsOptional</parameter>
                </overrides>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.parser.HeadRulesFile</name>
                <description>The parser's head rules, which any language but English needs.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
                <overrides>
                    <parameter>ParserTrainer/opennlp.uima.parser.HeadRulesFile</parameter>
                </overrides>
            </configurationParameter>
        </configurationParameters>
        <configurationParameterSettings>
            <nameValuePair>
                <name>opennlp.uima.ModelFolder</name>
                <value>
                    <string>models</string>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>opennlp.uima.IsOptional</name>
                <value>
                    <boolean>true</boolean>
                </value>
            </nameValuePair>
        </configurationParameterSettings>
        <flowConstraints>
            <fixedFlow>
                <node>SentenceDetectorTrainer</node>
                <node>TokenizerTrainer</node>
                <node>PosTaggerTrainer</node>
                <node>XposTaggerTrainer</node>
                <node>LemmatizerTrainer</node>
                <node>ChunkerTrainer</node>
                <node>NameFinderTrainer</node>
                <node>ParserTrainer</node>
                <node>CoreferencerTrainer</node>
                <node>DocumentCategorizerTrainer</node>
                <node>LanguageDetectorTrainer</node>
            </fixedFlow>
        </flowConstraints>
        <operationalProperties>
            <modifiesCas>false</modifiesCas>
            <multipleDeploymentAllowed>false</multipleDeploymentAllowed>
            <outputsNewCASes>false</outputsNewCASes>
        </operationalProperties>
    </analysisEngineMetaData>
</analysisEngineDescription>
