<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from opennlp.uima.postag.POSTaggerTrainer by DescriptorsTest. -->
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
    <primitive>true</primitive>
    <annotatorImplementationName>opennlp.uima.postag.POSTaggerTrainer</annotatorImplementationName>
    <analysisEngineMetaData>
        <name>XposTaggerTrainer</name>
        <description>Trains a part-of-speech tagger.</description>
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
                <name>opennlp.uima.FeatureGeneratorFile</name>
                <description>An XML descriptor of the features.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.FeatureGeneratorResources</name>
                <description>The folder of the files that the feature descriptor names. Unset means its own.</description>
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
                <name>opennlp.uima.Language</name>
                <description>The language of the documents, which the model records.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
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
                <name>opennlp.uima.POSFeature</name>
                <description>The String feature of a token that holds its part-of-speech tag.</description>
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
                <name>opennlp.uima.SentenceType</name>
                <description>The type of the sentences.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>true</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.TagDictionaryName</name>
                <description>An XML dictionary of the tags that each word may take: a file, or a resource key.</description>
                <type>String</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
            <configurationParameter>
                <name>opennlp.uima.TokenType</name>
                <description>The type of the tokens.</description>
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
            <configurationParameter>
                <name>opennlp.uima.postag.TagDictionaryCutoff</name>
                <description>Adds the words that occur this often in the samples to the tag dictionary.</description>
                <type>Integer</type>
                <multiValued>false</multiValued>
                <mandatory>false</mandatory>
            </configurationParameter>
        </configurationParameters>
        <configurationParameterSettings>
            <nameValuePair>
                <name>opennlp.uima.IsOptional</name>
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
                <name>opennlp.uima.ModelName</name>
                <value>
                    <string>xpos.bin</string>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>opennlp.uima.POSFeature</name>
                <value>
                    <string>xpos</string>
                </value>
            </nameValuePair>
            <nameValuePair>
                <name>opennlp.uima.SampleTraceFileEncoding</name>
                <value>
                    <string>UTF-8</string>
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
                <import location="TypeSystem.xml"/>
            </imports>
        </typeSystemDescription>
        <capabilities>
            <capability>
                <inputs>
                    <type>opennlp.uima.Sentence</type>
                    <type>opennlp.uima.Token</type>
                    <feature>opennlp.uima.Token:xpos</feature>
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
