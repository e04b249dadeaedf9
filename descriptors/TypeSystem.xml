<?xml version="1.0" encoding="UTF-8"?>
<typeSystemDescription xmlns="http://uima.apache.org/resourceSpecifier">
    <name>TypeSystem</name>
    <description>The types of the opennlp-typesystem jar. Every descriptor in this folder imports this file.</description>
    <imports>
        <import name="opennlp.uima.TypeSystem"/>
    </imports>
</typeSystemDescription>
