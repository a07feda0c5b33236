<?xml version="1.0" encoding="UTF-8"?>
<!--
  Makes a home start fast. The program is linked into a trimmed Java runtime as one module, which spares every run
  the scanning of jars and unused modules, and gives a class-data archive that stays valid when the folder is moved.
-->
<project name="runtime" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <property name="module" location="${work}/module"/>
  <property name="training" location="${work}/training"/>

  <target name="module">
    <delete dir="${module}"/>
    <unzip dest="${module}/classes">
      <fileset dir="${stage}/lib"/>
      <patternset excludes="**/module-info.class **/*jnidispatch* META-INF/* META-INF/maven/ META-INF/services/"/>
    </unzip>
    <exec executable="${java.home}/bin/javac" failonerror="true">
      <arg value="-d"/>
      <arg file="${module}/classes"/>
      <arg file="src/launcher/module-info.java"/>
    </exec>
    <jar destfile="${module}/mosekj.jar" basedir="${module}/classes" compress="false" filesonly="true">
      <manifest><attribute name="Multi-Release" value="true"/></manifest>
    </jar>
  </target>

  <!-- Some JDKs come without jmods. The launcher then runs the jars, and starts more slowly. -->
  <target name="link" depends="module">
    <!-- Debian's libraries are huge until stripped, for which jlink needs objcopy. -->
    <property environment="env"/>
    <condition property="strip">
      <and><os name="Linux"/><available file="objcopy" filepath="${env.PATH}"/></and>
    </condition>
    <exec executable="${java.home}/bin/jlink" failifexecutionfails="false" resultproperty="link.status">
      <arg line="-J-XX:TieredStopAtLevel=1 --add-modules mosekj --no-header-files --no-man-pages"/>
      <arg line="--strip-native-debug-symbols exclude-debuginfo-files" if:set="strip"/>
      <arg value="--add-options= --enable-native-access=mosekj"/>
      <arg value="--module-path=${module}/mosekj.jar"/>
      <arg value="--output=${module}/runtime"/>
    </exec>
    <condition property="linked"><equals arg1="${link.status}" arg2="0"/></condition>
    <move file="${module}/runtime" tofile="${stage}/runtime" if:set="linked"/>
    <!-- Windows prefers the Visual C++ libraries beside java.exe, and many a JDK's are too old for the engines. -->
    <exec executable="${java.home}/bin/java" osfamily="windows" failonerror="true" if:set="linked">
      <arg value="--class-path=${work}/mosekj.jar"/>
      <arg file="src/build/RefreshVisualCpp.java"/>
      <arg file="${stage}/runtime/bin"/>
    </exec>
  </target>

  <!-- Records the classes that one run loads. What a failed run misses is only loaded more slowly. -->
  <macrodef name="train">
    <attribute name="name"/>
    <attribute name="line"/>
    <sequential>
      <exec executable="${stage}/runtime/bin/java" dir="${training}" output="${training}/@{name}.log" timeout="60000">
        <env key="mp_options" value=""/>
        <env key="mosek_options" value=""/>
        <env key="mosekj_options" value=""/>
        <arg value="@${stage}/jvm.options"/>
        <arg value="-XX:DumpLoadedClassList=@{name}.classes"/>
        <arg value="-Dmosekj.home=${stage}"/>
        <arg value="-Djna.boot.library.path=${stage}/native"/>
        <arg line="-m mosekj/mosekj.cli.Main @{line}"/>
      </exec>
    </sequential>
  </macrodef>

  <!-- MOSEK may be absent, so all of our own and JNA's classes go in beside those that the training runs load. -->
  <target name="archive" depends="link" if="linked">
    <delete dir="${training}" quiet="true"/>
    <copy todir="${training}">
      <fileset dir="models" includes="*.nl *.col *.row"/>
    </copy>
    <parallel threadsPerProcessor="1">
      <train name="highs" line="diet -AMPL tech:engine=highs lim:time=9 mip:gap=0.01"/>
      <train name="quadratic" line="markowitz tech:engine=highs tech:wantsol=7"/>
      <train name="integer" line="jobshop -AMPL tech:engine=highs tech:outlev=1"/>
      <train name="clarabel" line="portfolio -AMPL tech:engine=clarabel"/>
      <train name="scip" line="portfolio -AMPL tech:engine=scip"/>
      <train name="mosek" line="diet -AMPL tech:engine=mosek tech:writemodelonly=diet.ptf"/>
      <train name="version" line="-v"/>
    </parallel>
    <pathconvert property="own.classes" pathsep="${line.separator}" dirsep="/">
      <zipfileset src="${work}/mosekj.jar" includes="**/*.class"/>
      <zipfileset src="${net.java.dev.jna:jna:jar}" includes="com/sun/jna/*.class com/sun/jna/ptr/* com/sun/jna/internal/*"/>
      <regexpmapper from="([^:]*)\.class$" to="\1"/>
    </pathconvert>
    <echo file="${training}/own.classes" message="${own.classes}"/>
    <concat destfile="${training}/merged" fixlastline="true">
      <fileset dir="${training}" includes="*.classes"/>
      <filterchain>
        <tokenfilter><replaceregex pattern=" id: \d+$" replace=""/></tokenfilter>
        <sortfilter/>
        <uniqfilter/>
      </filterchain>
    </concat>
    <exec executable="${stage}/runtime/bin/java" dir="${training}" output="${training}/dump.log">
      <arg value="@${stage}/jvm.options"/>
      <arg value="-Xshare:dump"/>
      <arg value="-XX:SharedClassListFile=merged"/>
      <arg value="-XX:SharedArchiveFile=${stage}/mosekj.jsa"/>
      <arg line="-m mosekj/mosekj.cli.Main"/>
    </exec>
    <available property="dumped" file="${stage}/mosekj.jsa"/>
    <echo file="${stage}/notice" append="true" encoding="UTF-8" unless:set="dumped"
          message="mosekj: this build starts slowly, for lack of a class-data archive. To make one, run mvn -Dquick package in mosekj's folder, in a shell with no cap on address space (ulimit -v).&#10;"/>
  </target>
</project>
