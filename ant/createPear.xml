<?xml version="1.0" encoding="UTF-8"?>
<project name="OpenNlpTextAnalyzer" default="createPear">
  <description>
Builds the PEAR. The Maven build runs this file too. See docs/pear.md.
  -Dmodels=DIR  a folder of your models, in place of the English ones
  -Dpear=FILE   where to write it
  -Did=NAME     the component ID, which names the folder of the installation
  -Dmaven=FILE  the Maven command, for a checkout in which nothing is built
  </description>

  <dirname property="ant.folder" file="${ant.file.OpenNlpTextAnalyzer}"/>
  <dirname property="suite" file="${ant.folder}"/>
  <property name="built" location="${suite}/pear/target"/>

  <!-- A PEAR of the user's models stays out of the way of the Maven build. -->
  <condition property="pear" value="OpenNlpTextAnalyzer.pear" else="${built}/OpenNlpTextAnalyzer.pear">
    <isset property="models"/>
  </condition>
  <property name="id" value="opennlp.uima.OpenNlpTextAnalyzer"/>
  <condition property="maven" value="mvn.cmd" else="mvn">
    <os family="windows"/>
  </condition>
  <condition property="is.built">
    <and>
      <available file="${built}/classes/opennlp/pear/CreatePear.class"/>
      <available file="${built}/lib/opennlp-uima-annotators.jar"/>
    </and>
  </condition>

  <target name="jars" unless="is.built">
    <echo message="Building the jars in ${suite} with Maven (first run only)."/>
    <exec executable="${maven}" dir="${suite}" inputstring="" failifexecutionfails="false"
          resultproperty="maven.status">
      <arg line="-B -q -Dmaven.test.skip=true -Dmaven.antrun.skip=true -pl pear -am package"/>
    </exec>
    <fail message="Nothing is built in ${suite}, and ${maven} could not build it. Install Maven, or name it with -Dmaven=FILE.">
      <condition>
        <not>
          <equals arg1="${maven.status}" arg2="0"/>
        </not>
      </condition>
    </fail>
  </target>

  <target name="createPear" depends="jars" description="Builds the PEAR.">
    <!-- Paths are relative to where the user is, not to this file. -->
    <java xmlns:if="ant:if" classname="opennlp.pear.CreatePear" fork="true" dir="${user.dir}"
          resultproperty="pear.status" errorproperty="pear.errors">
      <classpath>
        <pathelement location="${built}/classes"/>
        <fileset dir="${built}/lib" includes="*.jar"/>
      </classpath>
      <arg value="${suite}"/>
      <arg value="${pear}"/>
      <arg value="${id}"/>
      <arg value="${models}" if:set="models"/>
    </java>
    <fail message="${pear.errors}">
      <condition>
        <not>
          <equals arg1="${pear.status}" arg2="0"/>
        </not>
      </condition>
    </fail>
  </target>
</project>
