<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from opennlp.uima.langdetect.LanguageDetectorTrainer by DescriptorsTest. -->
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <primitive>true</primitive>
    <annotatorImplementationName>opennlp.uima.langdetect.LanguageDetectorTrainer</annotatorImplementationName>
    <analysisEngineMetaData>
        <name>LanguageDetectorTrainer</name>
        <description>Trains a language detector.</description>
        <configurationParameters>
            <configurationParameter>
                <name>opennlp.uima.AdditionalTrainingDataEncoding</name>
                <description>The encoding of the further samples. Unset means that it is detected.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.AdditionalTrainingDataFile</name>
                <description>A file of further samples in the native format, which follow those of the CASes.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.Algorithm</name>
                <description>Overrides the training parameter Algorithm. CRF is the most accurate.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.ContainerType</name>
                <description>The type whose text is one sample. With a few long documents, name that of sentences.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.Cutoff</name>
                <description>Overrides the training parameter Cutoff: how often a feature must occur.</description>
                <type>Integer</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.Factory</name>
                <description>The name of a subclass of the component's factory.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.IsOptional</name>
                <description>Whether too little to train on gives a warning and no model, in place of an error.</description>
                <type>Boolean</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.Iterations</name>
                <description>Overrides the training parameter Iterations.</description>
                <type>Integer</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.ModelFolder</name>
                <description>The folder for the model and the trace, which is created. Unset means the first of the data path.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.ModelName</name>
                <description>The model file to write. A relative name starts from the model folder.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.SampleTraceFile</name>
                <description>A file that receives all samples in the native format, before training starts.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.SampleTraceFileEncoding</name>
                <description>The encoding of the trace.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.TrainingParamsFile</name>
                <description>A file of training parameters, with lines such as Algorithm=PERCEPTRON.</description>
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
                <name>opennlp.uima.IsOptional</name>
                <value>
                    <boolean>false</boolean>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>opennlp.uima.ModelName</name>
                <value>
                    <string>languages.bin</string>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>opennlp.uima.SampleTraceFileEncoding</name>
                <value>
                    <string>UTF-8</string>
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
                    <feature>uima.tcas.DocumentAnnotation:language</feature>
                </inputs>
                <outputs/>
                <languagesSupported/>
            </capability>
        </capabilities>
        <operationalProperties>
            <modifiesCas>false</modifiesCas>
            <multipleDeploymentAllowed>false</multipleDeploymentAllowed>
            <outputsNewCASes>false</outputsNewCASes>
        </operationalProperties>
    </analysisEngineMetaData>
</analysisEngineDescription>
