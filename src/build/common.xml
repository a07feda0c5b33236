<?xml version="1.0" encoding="UTF-8"?>
<project name="common">
  <property name="dist" location="target/dist"/>
  <property name="training" location="${work}/training"/>

  <!-- Records the classes that one run loads. What a failed run misses is only loaded more slowly. -->
  <macrodef name="train">
    <attribute name="name"/>
    <attribute name="line"/>
    <sequential>
      <exec executable="${archive.java}" dir="${training}" output="${training}/@{name}.log" timeout="60000">
        <env key="mp_options" value=""/>
        <env key="mosek_options" value=""/>
        <env key="mosekj_options" value=""/>
        <arg value="@${archive.home}/jvm.options"/>
        <arg value="-XX:DumpLoadedClassList=@{name}.classes"/>
        <arg value="-Dmosekj.home=${archive.home}"/>
        <arg value="-Djna.boot.library.path=${archive.home}/native"/>
        <arg value="${archive.mode}"/>
        <arg value="${archive.main}"/>
        <arg line="@{line}"/>
      </exec>
    </sequential>
  </macrodef>

  <!--
    Makes the class-data archive ${archive.file} for `${archive.java} ${archive.mode} ${archive.main}`.
    MOSEK may be absent, so all of our own and JNA's classes go in beside those that the training runs load.
  -->
  <target name="archive">
    <delete dir="${training}" quiet="true"/>
    <copy todir="${training}">
      <fileset dir="models" includes="*.nl *.col *.row"/>
    </copy>
    <parallel threadsPerProcessor="1">
      <train name="highs" line="diet -AMPL tech:engine=highs lim:time=9 mip:gap=0.01"/>
      <train name="quadratic" line="markowitz tech:engine=highs tech:wantsol=7"/>
      <train name="integer" line="jobshop -AMPL tech:engine=highs tech:outlev=1"/>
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
    <exec executable="${archive.java}" dir="${training}" output="${training}/dump.log">
      <arg value="@${archive.home}/jvm.options"/>
      <arg value="-Xshare:dump"/>
      <arg value="-XX:SharedClassListFile=merged"/>
      <arg value="-XX:SharedArchiveFile=${archive.file}"/>
      <arg value="${archive.mode}"/>
      <arg value="${archive.main}"/>
    </exec>
  </target>
</project>
