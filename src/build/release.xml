<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs target/dist, with a launcher and the documents, as the release archive. -->
<project name="release" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <property name="dist" location="target/dist"/>
  <property name="home" location="${work}/release"/>
  <property name="folder" value="mosekj-${project.version}"/>
  <property name="archive" location="target/${folder}-${platform}"/>
  <condition property="windows"><os family="windows"/></condition>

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

  <!-- The notices of every crate in the lock file, as each crate ships them. -->
  <macrodef name="crate-licences">
    <sequential>
      <exec executable="cargo" dir="src/main/rust" output="${work}/crates.log" failonerror="true">
        <arg line="vendor --locked --versioned-dirs --respect-source-config"/>
        <arg file="${work}/crates"/>
      </exec>
      <copy todir="${home}/licenses/crates">
        <fileset dir="${work}/crates" includes="*/*LICENSE* */COPYING* */COPYRIGHT* */NOTICE*"/>
      </copy>
    </sequential>
  </macrodef>

  <target name="contents">
    <fail message="The release needs a JDK whose jlink works: install its jmods.">
      <condition><not><available file="${dist}/mosekj.jsa"/></not></condition>
    </fail>
    <delete dir="${home}"/>
    <copy todir="${home}">
      <fileset dir="." includes="README.md LICENSE docs/*.md models/*.md models/*.mod models/*.nl models/*.col models/*.row"/>
      <fileset dir="${dist}" excludes="built lib/"/>
      <fileset dir="src/build" includes="THIRD-PARTY-NOTICES.md"/>
    </copy>
    <licences of="jna"/>
    <licences of="slf4j-api"/>
    <licences of="jackson-core"/>
    <licences of="fastdoubleparser"/>
    <crate-licences/>
    <copy file="${home}/licenses/jna/AL2.0" tofile="${home}/licenses/Apache-2.0.txt"/>
  </target>

  <target name="release" depends="contents">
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
