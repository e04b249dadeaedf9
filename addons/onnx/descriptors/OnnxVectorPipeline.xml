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
        <delegateAnalysisEngine key="OnnxSentenceVectors">
            <import name="opennlp.uima.descriptors.OnnxSentenceVectors"/>
        </delegateAnalysisEngine>
    </delegateAnalysisEngineSpecifiers>
    <analysisEngineMetaData>
        <name>OnnxVectorPipeline</name>
        <description>Finds the sentences, tokens and sentence vectors of English text, the last with an ONNX model.</description>
        <configurationParameters>
            <configurationParameter>
                <name>opennlp.uima.onnx.ModelFolder</name>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
                <overrides>
                    <parameter>OnnxSentenceVectors/opennlp.uima.onnx.ModelFolder</parameter>
                </overrides>
            </configurationParameter>
        </configurationParameters>
        <configurationParameterSettings>
            <nameValuePair>
                <name>opennlp.uima.onnx.ModelFolder</name>
                <value>
                    <string>onnx-vectors</string>
                </value>
            </nameValuePair>
        </configurationParameterSettings>
        <flowConstraints>
            <fixedFlow>
                <node>SentenceDetector</node>
                <node>Tokenizer</node>
                <node>OnnxSentenceVectors</node>
            </fixedFlow>
        </flowConstraints>
    </analysisEngineMetaData>
</analysisEngineDescription>
