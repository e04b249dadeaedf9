<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>opennlp.suite</groupId>
    <artifactId>opennlp-suite</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>opennlp-dkpro</artifactId>
  <name>OpenNLP Suite: DKPro Core types</name>
  <description>The annotators and trainers on the types of DKPro Core.</description>

  <dependencies>
    <dependency>
      <groupId>opennlp.suite</groupId>
      <artifactId>opennlp-uima-annotators</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dkpro.core</groupId>
      <artifactId>dkpro-core-api-segmentation-asl</artifactId>
      <version>${dkpro.version}</version>
    </dependency>
    <dependency>
      <groupId>org.dkpro.core</groupId>
      <artifactId>dkpro-core-api-lexmorph-asl</artifactId>
      <version>${dkpro.version}</version>
    </dependency>
    <dependency>
      <groupId>org.dkpro.core</groupId>
      <artifactId>dkpro-core-api-ner-asl</artifactId>
      <version>${dkpro.version}</version>
    </dependency>
    <dependency>
      <groupId>org.dkpro.core</groupId>
      <artifactId>dkpro-core-api-syntax-asl</artifactId>
      <version>${dkpro.version}</version>
    </dependency>
    <dependency>
      <groupId>org.dkpro.core</groupId>
      <artifactId>dkpro-core-api-coref-asl</artifactId>
      <version>${dkpro.version}</version>
    </dependency>
    <dependency>
      <groupId>org.dkpro.core</groupId>
      <artifactId>dkpro-core-io-conll-asl</artifactId>
      <version>${dkpro.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.dkpro.core</groupId>
      <artifactId>dkpro-core-io-penntree-asl</artifactId>
      <version>${dkpro.version}</version>
      <scope>test</scope>
    </dependency>
    <!-- DKPro's own wrappers, on our engine and without the part that downloads models. -->
    <dependency>
      <groupId>org.dkpro.core</groupId>
      <artifactId>dkpro-core-opennlp-asl</artifactId>
      <version>${dkpro.version}</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>opennlp.suite</groupId>
      <artifactId>opennlp-models-en</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
