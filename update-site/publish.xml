<?xml version="1.0" encoding="UTF-8"?>
<!-- Run by the pom. Leaves the site in target/repository and as a zip, and in target/equinox a p2 that tests use too. -->
<project default="zip">
  <property name="equinox" location="${project.build.directory}/equinox"/>
  <property name="source" location="${project.build.directory}/source"/>
  <property name="repository" location="${project.build.directory}/repository"/>
  <property name="zip" location="${project.build.directory}/evobeat-update-site-${project.version}.zip"/>
  <!-- p2 encodes a location itself, so a space must reach it as a space. -->
  <property name="category" location="category.xml"/>
  <property name="repository.url" value="file:${repository}"/>
  <property name="category.url" value="file:${category}"/>

  <macrodef name="p2">
    <attribute name="application"/>
    <element name="arguments" implicit="true"/>
    <sequential>
      <java jar="${equinox}/plugins/org.eclipse.equinox.launcher.jar" fork="true" failonerror="true">
        <jvmarg value="-XX:TieredStopAtLevel=1"/>
        <arg line="-nosplash -consoleLog -application @{application} -compress"/>
        <arg value="-metadataRepository"/>
        <arg value="${repository.url}"/>
        <arguments/>
      </java>
    </sequential>
  </macrodef>

  <target name="clear">
    <delete dir="${equinox}/configuration"/>
    <delete dir="${source}"/>
    <delete dir="${repository}"/>
    <delete file="${zip}"/>
  </target>

  <target name="configure-equinox" depends="clear">
    <pathconvert property="bundles" pathsep=",">
      <fileset dir="${equinox}/plugins" excludes="org.eclipse.osgi.*, org.apache.felix.scr.jar, org.eclipse.core.runtime.jar"/>
      <chainedmapper>
        <flattenmapper/>
        <globmapper from="*" to="reference:file:*"/>
      </chainedmapper>
    </pathconvert>
    <echo file="${equinox}/configuration/config.ini">osgi.framework=file:plugins/org.eclipse.osgi.jar
osgi.framework.extensions=reference:file:org.eclipse.osgi.compatibility.state.jar
osgi.bundles=reference:file:org.apache.felix.scr.jar@2:start,reference:file:org.eclipse.core.runtime.jar@start,${bundles}
osgi.instance.area=@none
eclipse.p2.data.area=@config.dir/p2
</echo>
  </target>

  <target name="collect" depends="clear">
    <copy file="${org.evobeat:org.evobeat.feature:jar}" todir="${source}/features"/>
    <copy file="${org.evobeat:org.evobeat.core:jar}" todir="${source}/plugins"/>
    <copy file="${org.evobeat:org.evobeat.steps:jar}" todir="${source}/plugins"/>
    <copy file="${org.evobeat:org.evobeat.knime:jar}" todir="${source}/plugins"/>
  </target>

  <target name="publish" depends="configure-equinox, collect">
    <p2 application="org.eclipse.equinox.p2.publisher.FeaturesAndBundlesPublisher">
      <arg line="-publishArtifacts -metadataRepositoryName EvoBeat -artifactRepositoryName EvoBeat"/>
      <arg value="-artifactRepository"/>
      <arg value="${repository.url}"/>
      <arg value="-source"/>
      <arg file="${source}"/>
    </p2>
    <p2 application="org.eclipse.equinox.p2.publisher.CategoryPublisher">
      <arg line="-categoryQualifier org.evobeat.category"/>
      <arg value="-categoryDefinition"/>
      <arg value="${category.url}"/>
    </p2>
  </target>

  <target name="zip" depends="publish">
    <zip destfile="${zip}" basedir="${repository}"/>
  </target>
</project>
