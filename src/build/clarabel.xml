<?xml version="1.0" encoding="UTF-8"?>
<!--
  Builds the Clarabel engine from src/main/rust, if cargo can. Cargo's folder lies outside the stage, so the crates are
  compiled once and not at every build. Without the engine, the stage gets a notice for the launcher to print.
-->
<project name="clarabel" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <property name="cargo.folder" location="target/cargo"/>
  <property name="cargo.log" location="target/cargo.log"/>

  <target name="clarabel">
    <delete file="${cargo.log}" quiet="true"/>
    <exec executable="cargo" dir="src/main/rust" output="${cargo.log}" timeout="1200000"
          failifexecutionfails="false" resultproperty="cargo.status">
      <arg line="build --release --locked --target-dir"/>
      <arg file="${cargo.folder}"/>
    </exec>
    <condition property="cargo.succeeded"><equals arg1="${cargo.status}" arg2="0"/></condition>
    <copy todir="${stage}/native" failonerror="false" if:set="cargo.succeeded">
      <fileset dir="${cargo.folder}/release" includes="*mosekj_clarabel.so *mosekj_clarabel.dylib mosekj_clarabel.dll"/>
    </copy>
    <condition property="clarabel.built">
      <resourcecount when="greater" count="0"><fileset dir="${stage}/native" includes="*mosekj_clarabel.*"/></resourcecount>
    </condition>
    <condition property="clarabel.cause" value="cargo could not build it (see ${cargo.log})" else="cargo is not on the PATH">
      <isset property="cargo.status"/>
    </condition>
    <property name="clarabel.remedy"
              value="It needs Rust's cargo, 1.72 or newer; with that, run mvn -Dquick package in mosekj's folder."/>
    <sequential unless:set="clarabel.built">
      <fail message="The Clarabel engine is required, but ${clarabel.cause}. ${clarabel.remedy}" if:true="${clarabel.required}"/>
      <property name="clarabel.notice"
                value="The Clarabel engine, which gives duals for cones, is left out: ${clarabel.cause}. ${clarabel.remedy}"/>
      <echo level="warning" message="${clarabel.notice}"/>
      <echo file="${stage}/notice" encoding="UTF-8" message="mosekj: ${clarabel.notice}&#10;"/>
    </sequential>
  </target>
</project>
