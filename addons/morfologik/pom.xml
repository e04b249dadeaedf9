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

  <artifactId>opennlp-morfologik-addon</artifactId>
  <name>OpenNLP Suite: Morfologik</name>
  <description>Tags and lemmas from Morfologik's finite-state dictionaries.</description>

  <dependencies>
    <dependency>
      <groupId>opennlp.suite</groupId>
      <artifactId>opennlp-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.carrot2</groupId>
      <artifactId>morfologik-stemming</artifactId>
      <version>${morfologik.version}</version>
    </dependency>
    <dependency>
      <groupId>org.carrot2</groupId>
      <artifactId>morfologik-fsa-builders</artifactId>
      <version>${morfologik.version}</version>
      <exclusions>
        <exclusion>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>animal-sniffer-annotations</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- For opennlp.morfologik.uima alone. -->
    <dependency>
      <groupId>opennlp.suite</groupId>
      <artifactId>opennlp-uima-annotators</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
