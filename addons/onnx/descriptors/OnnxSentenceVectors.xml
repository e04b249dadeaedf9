<?xml version="1.0" encoding="UTF-8"?>
<!-- DescriptorsTest checks this file against its annotator. -->
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <primitive>true</primitive>
    <annotatorImplementationName>opennlp.uima.onnx.OnnxSentenceVectors</annotatorImplementationName>
    <analysisEngineMetaData>
        <name>OnnxSentenceVectors</name>
        <description>Gives each sentence a vector, with an ONNX model.</description>
        <configurationParameters>
            <configurationParameter>
                <name>opennlp.uima.SentenceType</name>
                <description>The type of the annotations whose text gets a vector.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.onnx.BatchSize</name>
                <description>The most windows that the model is given at once: 16, unless set.</description>
                <type>Integer</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.onnx.GpuDevice</name>
                <description>The number of the CUDA device to run on. Without it, the model runs on the CPU.</description>
                <type>Integer</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.onnx.ModelFolder</name>
                <description>The folder of a Hugging Face export, as a path or on the data path.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.onnx.Pooling</name>
                <description>CLS, MEAN or MAX, in place of what the export says.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.onnx.Threads</name>
                <description>The threads that work on one batch: one for each core, unless set.</description>
                <type>Integer</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.onnx.UnitLength</name>
                <description>Whether to scale vectors to length 1, in place of what the export says.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.onnx.VectorFeature</name>
                <description>Its FloatArray feature for the vector.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.onnx.VectorType</name>
                <description>The type that holds a vector. It may be the type of the sentences.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.onnx.WindowOverlap</name>
                <description>The pieces that a window has in common with the next: a fifth, unless set.</description>
                <type>Integer</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.onnx.WindowSize</name>
                <description>The pieces that the model sees at once: 250, or the model's limit if that is less.</description>
                <type>Integer</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
        </configurationParameters>
        <configurationParameterSettings>
            <nameValuePair>
                <name>opennlp.uima.SentenceType</name>
                <value>
                    <string>opennlp.uima.Sentence</string>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>opennlp.uima.onnx.VectorFeature</name>
                <value>
                    <string>values</string>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>opennlp.uima.onnx.VectorType</name>
                <value>
                    <string>opennlp.uima.onnx.Vector</string>
                </value>
            </nameValuePair>
        </configurationParameterSettings>
        <typeSystemDescription>
            <imports>
                <import name="opennlp.uima.onnx.TypeSystem"/>
            </imports>
        </typeSystemDescription>
        <capabilities>
            <capability>
                <inputs>
                    <type>opennlp.uima.Sentence</type>
                </inputs>
                <outputs>
                    <type>opennlp.uima.onnx.Vector</type>
                    <feature>opennlp.uima.onnx.Vector:values</feature>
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
</analysisEngineDescription>
