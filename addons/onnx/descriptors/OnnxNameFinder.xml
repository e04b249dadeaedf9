<?xml version="1.0" encoding="UTF-8"?>
<!-- DescriptorsTest checks this file against its annotator. -->
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <primitive>true</primitive>
    <annotatorImplementationName>opennlp.uima.onnx.OnnxNameFinder</annotatorImplementationName>
    <analysisEngineMetaData>
        <name>OnnxNameFinder</name>
        <description>Finds names with an ONNX model.</description>
        <configurationParameters>
            <configurationParameter>
                <name>opennlp.uima.IsRemoveExistingAnnotations</name>
                <description>Whether to remove the names that a sentence already has, of the types that this annotator writes.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.NameLabelFeature</name>
                <description>The String feature of a name that receives its label.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.NameType</name>
                <description>The type for each label that the map lacks. With neither parameter, names get the suite's types.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.NameTypeMap</name>
                <description>The types for labels, as in person:my.Person,location:my.Place.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.ProbabilityFeature</name>
                <description>The Double feature of a name that receives its probability, which is 1 for the match of a rule or an entry.</description>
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
                <name>opennlp.uima.IsRemoveExistingAnnotations</name>
                <value>
                    <boolean>false</boolean>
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
                <import name="opennlp.uima.TypeSystem"/>
            </imports>
        </typeSystemDescription>
        <capabilities>
            <capability>
                <inputs>
                    <type>opennlp.uima.Sentence</type>
                    <type>opennlp.uima.Token</type>
                </inputs>
                <outputs>
                    <type>opennlp.uima.Person</type>
                    <type>opennlp.uima.Organization</type>
                    <type>opennlp.uima.Location</type>
                    <type>opennlp.uima.Date</type>
                    <type>opennlp.uima.Time</type>
                    <type>opennlp.uima.Money</type>
                    <type>opennlp.uima.Percentage</type>
                    <type>opennlp.uima.Name</type>
                    <feature>opennlp.uima.Name:nameType</feature>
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
