<?xml version="1.0" encoding="UTF-8"?>
<!--
  Packs target/dist with a trimmed Java runtime. The program is linked into that runtime as one module: a class-data
  archive of jars is void once they move or are copied, while one of a module works wherever the release is unpacked.
-->
<project name="release" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <import file="common.xml"/>
  <property name="scratch" location="${work}/release"/>
  <property name="folder" value="mosekj-${project.version}"/>
  <property name="home" location="${scratch}/${folder}"/>
  <property name="archive" location="target/${folder}-${platform}"/>
  <condition property="windows"><os family="windows"/></condition>

  <target name="module">
    <delete dir="${scratch}"/>
    <unzip dest="${scratch}/classes">
      <fileset dir="${dist}/lib"/>
      <patternset excludes="**/module-info.class **/*jnidispatch* META-INF/* META-INF/maven/ META-INF/services/"/>
    </unzip>
    <exec executable="${java.home}/bin/javac" failonerror="true">
      <arg value="-d"/>
      <arg file="${scratch}/classes"/>
      <arg file="src/release/module-info.java"/>
    </exec>
    <jar destfile="${scratch}/mosekj.jar" basedir="${scratch}/classes" compress="false" filesonly="true">
      <manifest><attribute name="Multi-Release" value="true"/></manifest>
    </jar>
  </target>

  <target name="runtime" depends="module">
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <arg line="--add-modules mosekj --no-header-files --no-man-pages --strip-debug"/>
      <arg value="--module-path=${scratch}/mosekj.jar"/>
      <arg value="--output=${home}/runtime"/>
    </exec>
    <copy todir="${home}"><fileset dir="${dist}" includes="native/ jvm.options"/></copy>
    <antcall target="archive">
      <param name="archive.java" value="${home}/runtime/bin/java"/>
      <param name="archive.home" value="${home}"/>
      <param name="archive.mode" value="-m"/>
      <param name="archive.main" value="mosekj/mosekj.cli.Main"/>
      <param name="archive.file" value="${home}/mosekj.jsa"/>
    </antcall>
  </target>

  <macrodef name="licences">
    <attribute name="of"/>
    <sequential>
      <unzip dest="${home}/licenses/@{of}">
        <fileset dir="${dist}/lib" includes="@{of}-*.jar"/>
        <patternset includes="META-INF/*LICENSE* META-INF/NOTICE* META-INF/AL2.0 META-INF/LGPL2.1"/>
        <flattenmapper/>
      </unzip>
    </sequential>
  </macrodef>

  <target name="documents">
    <copy todir="${home}">
      <fileset dir="." includes="README.md LICENSE docs/*.md models/*.mod models/*.nl models/*.col models/*.row"/>
      <fileset dir="src/release" includes="THIRD-PARTY-NOTICES.md"/>
    </copy>
    <licences of="jna"/>
    <licences of="slf4j-api"/>
    <licences of="jackson-core"/>
    <licences of="fastdoubleparser"/>
    <copy file="${home}/licenses/jna/AL2.0" tofile="${home}/licenses/Apache-2.0.txt"/>
  </target>

  <target name="release" depends="runtime, documents">
    <delete file="${archive}.zip"/>
    <delete file="${archive}.tar.gz"/>
    <zip destfile="${archive}.zip" if:set="windows">
      <zipfileset dir="${home}" prefix="${folder}"/>
      <zipfileset file="mosekj.cmd" prefix="${folder}"/>
    </zip>
    <tar destfile="${archive}.tar.gz" compression="gzip" longfile="posix" unless:set="windows">
      <tarfileset dir="${home}" prefix="${folder}" excludes="runtime/bin/* runtime/lib/jspawnhelper"/>
      <tarfileset dir="${home}" prefix="${folder}" includes="runtime/bin/* runtime/lib/jspawnhelper" filemode="755"/>
      <tarfileset file="mosekj" prefix="${folder}" filemode="755"/>
    </tar>
  </target>
</project>
