<?xml version="1.0" encoding="UTF-8"?>
<!-- DescriptorsTest checks this file against its annotator. -->
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <primitive>true</primitive>
    <annotatorImplementationName>opennlp.uima.onnx.OnnxDocumentCategorizer</annotatorImplementationName>
    <analysisEngineMetaData>
        <name>OnnxDocumentCategorizer</name>
        <description>Gives a document its likeliest category, with an ONNX model.</description>
        <configurationParameters>
            <configurationParameter>
                <name>opennlp.uima.ProbabilityFeature</name>
                <description>Its Double feature for the probability.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.doccat.CategoryFeature</name>
                <description>Its String feature for the category.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.doccat.CategoryType</name>
                <description>The type that holds the category, as for DocumentCategorizer.</description>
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
                <name>opennlp.uima.onnx.Threads</name>
                <description>The threads that work on one batch: one for each core, unless set.</description>
                <type>Integer</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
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
                <name>opennlp.uima.doccat.CategoryFeature</name>
                <value>
                    <string>category</string>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>opennlp.uima.doccat.CategoryType</name>
                <value>
                    <string>opennlp.uima.Category</string>
                </value>
            </nameValuePair>
        </configurationParameterSettings>
        <typeSystemDescription>
            <imports>
                <import name="opennlp.uima.TypeSystem"/>
            </imports>
        </typeSystemDescription>
        <capabilities>
            <capability>
                <inputs/>
                <outputs>
                    <type>opennlp.uima.Category</type>
                    <feature>opennlp.uima.Category:category</feature>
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
