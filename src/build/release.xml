<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs target/dist, with a launcher and the documents, as the release archive and as a wheel. -->
<project name="release" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <property name="dist" location="target/dist"/>
  <property name="home" location="${work}/release"/>
  <property name="folder" value="mosekj-${project.version}"/>
  <property name="archive" location="target/${folder}-${platform}"/>
  <property name="programs" value="runtime/bin/* runtime/lib/jspawnhelper"/>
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
      <condition><not><available file="${dist}/runtime"/></not></condition>
    </fail>
    <fail message="The release needs a class-data archive, and the JVM made none: see ${work}/training/dump.log. Lift any cap on address space (ulimit -v).">
      <condition><not><available file="${dist}/mosekj.jsa"/></not></condition>
    </fail>
    <delete dir="${home}"/>
    <copy todir="${home}">
      <fileset dir="." includes="README.md LICENSE docs/*.md docs/*.svg models/tutorial/*.py models/*.md models/*.mod models/*.nl models/*.col models/*.row"/>
      <fileset dir="${dist}" excludes="built notice lib/"/>
      <fileset dir="src/build" includes="THIRD-PARTY-NOTICES.md"/>
    </copy>
    <!-- Ant's copy drops the modes, and the wheel takes them from here. -->
    <chmod dir="${home}" includes="${programs}" perm="755"/>
    <licences of="jna"/>
    <licences of="slf4j-api"/>
    <licences of="jackson-core"/>
    <licences of="fastdoubleparser"/>
    <condition property="has.clarabel">
      <resourcecount when="greater" count="0"><fileset dir="${home}/native" includes="*mosekj_clarabel.*"/></resourcecount>
    </condition>
    <crate-licences if:set="has.clarabel"/>
    <copy file="${home}/licenses/jna/AL2.0" tofile="${home}/licenses/Apache-2.0.txt"/>
  </target>

  <target name="release" depends="archive, wheel"/>

  <!-- The system's Python may have no pip, but a venv always has. pip reads the rest from pyproject.toml. -->
  <target name="wheel" depends="contents">
    <property name="pip.venv" location="${work}/pip"/>
    <condition property="pip.python" value="${pip.venv}/Scripts/python.exe" else="${pip.venv}/bin/python">
      <isset property="windows"/>
    </condition>
    <exec executable="${python}" failifexecutionfails="false" resultproperty="python.status">
      <arg value="-c"/>
      <arg value="import ensurepip, sys; sys.exit(sys.version_info &lt; (3, 10))"/>
    </exec>
    <fail message="The archive is built, but the wheel needs Python 3.10 or newer with its venv module. Name one with -Dpython=PATH.">
      <condition><not><equals arg1="${python.status}" arg2="0"/></not></condition>
    </fail>
    <exec executable="${python}" failonerror="true">
      <arg line="-m venv --clear"/>
      <arg file="${pip.venv}"/>
    </exec>
    <delete><fileset dir="target" includes="mosekj-*.whl"/></delete>
    <exec executable="${pip.python}" failonerror="true">
      <env key="MOSEKJ_WHEEL_HOME" file="${home}"/>
      <!-- A cache beside the hooks would look like a changed source to the launcher. -->
      <env key="PYTHONDONTWRITEBYTECODE" value="1"/>
      <arg line="-m pip wheel --quiet --disable-pip-version-check --no-deps --wheel-dir target ."/>
    </exec>
  </target>

  <target name="archive" depends="contents">
    <delete file="${archive}.zip"/>
    <delete file="${archive}.tar.gz"/>
    <zip destfile="${archive}.zip" if:set="windows">
      <zipfileset dir="${home}" prefix="${folder}"/>
      <zipfileset file="mosekj.cmd" prefix="${folder}"/>
    </zip>
    <tar destfile="${archive}.tar.gz" compression="gzip" longfile="posix" unless:set="windows">
      <tarfileset dir="${home}" prefix="${folder}" excludes="${programs}"/>
      <tarfileset dir="${home}" prefix="${folder}" includes="${programs}" filemode="755"/>
      <tarfileset file="mosekj" prefix="${folder}" filemode="755"/>
    </tar>
  </target>
</project>
