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
        <featureDescription>
          <name>amount</name>
          <description>The number that the text stands for; 0 unless a normalizer writes it.</description>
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
        <featureDescription>
          <name>prob</name>
          <description>The model's probability for its place in the chain; 0 unless an annotator is told to write it.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>opennlp.uima.Category</name>
      <description>What a document is about.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>category</name>
          <description>The model's label.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>prob</name>
          <description>The model's probability for the category; 0 unless an annotator is told to write it.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
    <typeDescription>
      <name>opennlp.uima.Link</name>
      <description>An entry of a data set that the name with the same offsets may stand for.</description>
      <supertypeName>uima.tcas.Annotation</supertypeName>
      <features>
        <featureDescription>
          <name>id</name>
          <description>The key of the entry in its data set.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>name</name>
          <description>The main name of the entry.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>entryType</name>
          <description>The kind of entry, in the terms of its data set.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>parent</name>
          <description>The key of the entry that it is part of.</description>
          <rangeTypeName>uima.cas.String</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>rank</name>
          <description>Its place among the links of the name, from 0 for the best.</description>
          <rangeTypeName>uima.cas.Integer</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>score</name>
          <description>The linker's score, which is higher for a better link.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>latitude</name>
          <description>In decimal degrees; NaN if it is not known.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>longitude</name>
          <description>In decimal degrees; NaN if it is not known.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
        <featureDescription>
          <name>prob</name>
          <description>Its share among the links of the name; 0 unless an annotator is told to write it.</description>
          <rangeTypeName>uima.cas.Double</rangeTypeName>
        </featureDescription>
      </features>
    </typeDescription>
  </types>
</typeSystemDescription>
