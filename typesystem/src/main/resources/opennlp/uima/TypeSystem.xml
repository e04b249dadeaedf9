<?xml version="1.0" encoding="UTF-8"?>
<typeSystemDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <name>OpenNLP Suite types</name>
  <description>The types that the annotators read and write unless their parameters name others.</description>
  <types>
    <typeDescription>
      <name>opennlp.uima.Sentence</name>
      <description>A sentence.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>prob</name>
          <description>The model's probability for the sentence end; 0 unless an annotator is told to write it.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>opennlp.uima.Token</name>
      <description>A word, number or punctuation mark.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>pos</name>
          <description>The part-of-speech tag, in the model's tag set.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>xpos</name>
          <description>A second tag, of the language's own set, such as the Penn Treebank's.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>lemma</name>
          <description>The dictionary form.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>prob</name>
          <description>The model's probability for the token boundaries; 0 unless an annotator is told to write it.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>posProb</name>
          <description>The model's probability for the tag; 0 unless an annotator is told to write it.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>xposProb</name>
          <description>The model's probability for the second tag; 0 unless an annotator is told to write it.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>lemmaProb</name>
          <description>The model's probability for the lemma; 0 unless an annotator is told to write it.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>opennlp.uima.Chunk</name>
      <description>A flat phrase.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>chunkType</name>
          <description>The kind of phrase, such as NP.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>prob</name>
          <description>The model's probability for the chunk; 0 unless an annotator is told to write it.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>opennlp.uima.Parse</name>
      <description>A node of a constituency tree.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>parseType</name>
          <description>The phrase label or part-of-speech tag.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>children</name>
          <description>The child nodes, from left to right.</description>
          <rangeTypeName>uima.cas.FSArray</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>prob</name>
          <description>The model's probability for the node; 0 unless an annotator is told to write it.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>opennlp.uima.Person</name>
      <description>The name of a person.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>prob</name>
          <description>The model's probability for the name; 0 unless an annotator is told to write it.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>opennlp.uima.Organization</name>
      <description>The name of an organization.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>prob</name>
          <description>The model's probability for the name; 0 unless an annotator is told to write it.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>opennlp.uima.Location</name>
      <description>The name of a place.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>prob</name>
          <description>The model's probability for the name; 0 unless an annotator is told to write it.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>opennlp.uima.Date</name>
      <description>A date.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>prob</name>
          <description>The model's probability for the name; 0 unless an annotator is told to write it.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>opennlp.uima.Time</name>
      <description>A time of day.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>prob</name>
          <description>The model's probability for the name; 0 unless an annotator is told to write it.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>opennlp.uima.Money</name>
      <description>An amount of money.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>prob</name>
          <description>The model's probability for the name; 0 unless an annotator is told to write it.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>opennlp.uima.Percentage</name>
      <description>A percentage.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>prob</name>
          <description>The model's probability for the name; 0 unless an annotator is told to write it.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>opennlp.uima.Name</name>
      <description>A name of a kind that has no type of its own.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>nameType</name>
          <description>The model's label, such as product.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>prob</name>
          <description>The model's probability for the name; 0 unless an annotator is told to write it.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>opennlp.uima.Mention</name>
      <description>A phrase that stands for the same thing as another.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>chain</name>
          <description>The number that the mentions of one thing share, from 1 in each document.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
  </types>
</typeSystemDescription>
