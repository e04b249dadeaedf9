<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <primitive>false</primitive>
    <delegateAnalysisEngineSpecifiers>
        <delegateAnalysisEngine key="SentenceDetector">
            <import name="opennlp.uima.descriptors.SentenceDetector"/>
        </delegateAnalysisEngine>
        <delegateAnalysisEngine key="Tokenizer">
            <import name="opennlp.uima.descriptors.Tokenizer"/>
        </delegateAnalysisEngine>
        <delegateAnalysisEngine key="OnnxNameFinder">
            <import name="opennlp.uima.descriptors.OnnxNameFinder"/>
        </delegateAnalysisEngine>
    </delegateAnalysisEngineSpecifiers>
    <analysisEngineMetaData>
        <name>OnnxNamePipeline</name>
        <description>Finds the sentences, tokens and names of English text, the last with an ONNX model.</description>
        <configurationParameters>
            <configurationParameter>
                <name>opennlp.uima.onnx.ModelFolder</name>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
                <overrides>
                    <parameter>OnnxNameFinder/opennlp.uima.onnx.ModelFolder</parameter>
                </overrides>
            </configurationParameter>
        </configurationParameters>
        <configurationParameterSettings>
            <nameValuePair>
                <name>opennlp.uima.onnx.ModelFolder</name>
                <value>
                    <string>onnx-names</string>
                </value>
            </nameValuePair>
        </configurationParameterSettings>
        <flowConstraints>
            <fixedFlow>
                <node>SentenceDetector</node>
                <node>Tokenizer</node>
                <node>OnnxNameFinder</node>
            </fixedFlow>
        </flowConstraints>
    </analysisEngineMetaData>
</analysisEngineDescription>
