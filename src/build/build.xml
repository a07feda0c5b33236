<?xml version="1.0" encoding="UTF-8"?>
<!-- The steps that pom.xml runs to make target/dist, which the launchers start, and target/venv. -->
<project name="build" xmlns:if="ant:if">
  <property name="dist" location="target/dist"/>
  <property name="stage" location="${work}/stage"/>
  <import file="clarabel.xml"/>
  <import file="runtime.xml"/>

  <target name="stage" depends="libraries, clarabel"/>

  <target name="libraries">
    <delete dir="${stage}"/>
    <!-- Classes of a deleted source or resource must not linger in the launcher's build. -->
    <delete dir="${work}/classes" if:set="quick"/>
    <!-- Written before any source is read, so that an edit made during the build counts as newer. -->
    <echo file="${stage}/built" encoding="UTF-8" message="${java.home}&#10;"/>
    <propertycopy name="engines.jar" from="com.google.ortools:ortools-${platform}:jar"/>
    <unzip dest="${stage}/native">
      <fileset file="${engines.jar}"/>
      <fileset file="${net.java.dev.jna:jna:jar}"/>
      <patternset includes="*/libhighs.* */highs.dll */libscip.* */libz.* */zlib1.dll com/sun/jna/${platform}/*"/>
      <flattenmapper/>
    </unzip>
    <copy file="src/launcher/jvm.options" todir="${stage}"/>
  </target>

  <macrodef name="propertycopy">
    <attribute name="name"/>
    <attribute name="from"/>
    <sequential><property name="@{name}" value="${@{from}}"/></sequential>
  </macrodef>

  <target name="jars">
    <copy todir="${stage}/lib" flatten="true">
      <fileset file="${work}/mosekj.jar"/>
      <restrict>
        <path refid="maven.runtime.classpath"/>
        <name name="*.jar"/>
      </restrict>
    </copy>
  </target>

  <!-- Old files are unlinked, never overwritten, so a run that has them open is not disturbed. -->
  <target name="dist" depends="jars, archive">
    <delete file="${dist}/built" quiet="true"/>
    <delete dir="${dist}"/>
    <move file="${stage}" tofile="${dist}" preservelastmodified="true"/>
  </target>

  <target name="check-venv">
    <condition property="venv.ready">
      <and>
        <available file="${venv.python}"/>
        <filesmatch file1="ampl-tests/requirements.txt" file2="${venv}/requirements.txt"/>
      </and>
    </condition>
  </target>

  <target name="venv" depends="check-venv" unless="venv.ready">
    <exec executable="${python}" failifexecutionfails="false" resultproperty="python.status">
      <arg value="-c"/>
      <arg value="import ensurepip, sys; sys.exit(sys.version_info &lt; (3, 11))"/>
    </exec>
    <fail message="The tests need Python 3.11 or newer with its venv module. Name one with -Dpython=PATH.">
      <condition><not><equals arg1="${python.status}" arg2="0"/></not></condition>
    </fail>
    <exec executable="${python}" failonerror="true">
      <arg line="-m venv --clear"/>
      <arg file="${venv}"/>
    </exec>
    <exec executable="${venv.python}" failonerror="true">
      <arg line="-m pip install --quiet --disable-pip-version-check --requirement ampl-tests/requirements.txt"/>
    </exec>
    <copy file="ampl-tests/requirements.txt" todir="${venv}"/>
  </target>
</project>
