<?xml version="1.0" encoding="UTF-8"?>
<!-- Run by the pom. Lays the command line out in target/zip, and packs it as target/evobeat-VERSION.zip. -->
<project default="zip">
  <property name="name" value="evobeat-${project.version}"/>
  <property name="root" location="../.."/>
  <property name="home" location="${project.build.directory}/zip"/>
  <property name="zip" location="${project.build.directory}/${name}.zip"/>
  <property name="core" location="${org.evobeat:org.evobeat.core:jar}"/>

  <target name="clear">
    <delete dir="${home}"/>
    <delete file="${zip}"/>
  </target>

  <target name="program" depends="clear">
    <copy file="${project.build.directory}/evobeat.jar" todir="${home}"/>
    <copy todir="${home}/lib" flatten="true">
      <restrict>
        <path refid="maven.runtime.classpath"/>
        <name name="*.jar"/>
        <not><name name="org.evobeat.core-*"/></not>
      </restrict>
      <file file="src/main/launch/java.sh"/>
    </copy>
    <!-- Only KNIME can use the libraries that are nested in the core's bundle, and they would double the download. -->
    <zip destfile="${home}/lib/org.evobeat.core-${project.version}.jar" modificationtime="${project.build.outputTimestamp}">
      <zipfileset src="${core}" includes="org/**"/>
    </zip>
    <copy file="src/main/launch/evobeat" todir="${home}/bin"/>
    <fixcrlf srcdir="src/main/launch" includes="evobeat.bat" destdir="${home}/bin" eol="crlf"/>
  </target>

  <target name="documents" depends="clear">
    <copy todir="${home}" includeEmptyDirs="false">
      <fileset dir="${root}" includes="LICENSE, README.md, docs/**"/>
      <!-- A workflow's data folder holds what its runs left. -->
      <fileset dir="${root}" includes="example-workflows/**" excludes="**/data/**, **/.knimeLock"/>
      <zipfileset src="${core}" includes="licenses/**"/>
    </copy>
  </target>

  <target name="zip" depends="program, documents">
    <zip destfile="${zip}" encoding="UTF-8" modificationtime="${project.build.outputTimestamp}">
      <zipfileset dir="${home}" prefix="${name}" excludes="bin/evobeat"/>
      <zipfileset dir="${home}" prefix="${name}" includes="bin/evobeat" filemode="755"/>
    </zip>
  </target>
</project>
