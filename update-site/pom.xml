<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.evobeat</groupId>
    <artifactId>evobeat</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>update-site</artifactId>
  <packaging>pom</packaging>
  <name>EvoBeat update site</name>
  <description>The p2 repository that KNIME installs from, written by Equinox's own publisher.</description>

  <dependencies>
    <dependency>
      <groupId>org.evobeat</groupId>
      <artifactId>org.evobeat.feature</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <!-- Eclipse 4.31's p2, as in KNIME 5.8. Each jar is named, because their poms ask for open version ranges. -->
            <id>fetch-equinox</id>
            <phase>prepare-package</phase>
            <goals><goal>copy</goal></goals>
            <configuration>
              <outputDirectory>${project.build.directory}/equinox/plugins</outputDirectory>
              <stripVersion>true</stripVersion>
              <silent>true</silent>
              <artifactItems>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.osgi</artifactId><version>3.19.0</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.osgi.compatibility.state</artifactId><version>1.2.1000</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.contenttype</artifactId><version>3.9.300</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.jobs</artifactId><version>3.15.200</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.runtime</artifactId><version>3.31.0</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.app</artifactId><version>1.7.0</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.common</artifactId><version>3.19.0</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.concurrent</artifactId><version>1.3.0</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.frameworkadmin</artifactId><version>2.3.100</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.frameworkadmin.equinox</artifactId><version>1.3.100</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.launcher</artifactId><version>1.6.700</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.preferences</artifactId><version>3.11.0</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.registry</artifactId><version>3.12.0</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.security</artifactId><version>1.4.200</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.simpleconfigurator</artifactId><version>1.5.200</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.simpleconfigurator.manipulator</artifactId><version>2.3.100</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.artifact.repository</artifactId><version>1.5.300</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.core</artifactId><version>2.11.0</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.director</artifactId><version>2.6.300</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.director.app</artifactId><version>1.3.300</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.engine</artifactId><version>2.10.0</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.garbagecollector</artifactId><version>1.3.200</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.jarprocessor</artifactId><version>1.3.300</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.metadata</artifactId><version>2.9.0</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.metadata.repository</artifactId><version>1.5.300</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.publisher</artifactId><version>1.9.100</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.publisher.eclipse</artifactId><version>1.6.0</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.repository</artifactId><version>2.8.100</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.repository.tools</artifactId><version>2.4.300</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.touchpoint.eclipse</artifactId><version>2.4.200</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.transport.ecf</artifactId><version>1.4.200</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.updatesite</artifactId><version>1.3.300</version></artifactItem>
                <artifactItem><groupId>org.eclipse.ecf</groupId><artifactId>org.eclipse.ecf</artifactId><version>3.11.0</version></artifactItem>
                <artifactItem><groupId>org.eclipse.ecf</groupId><artifactId>org.eclipse.ecf.filetransfer</artifactId><version>5.1.103</version></artifactItem>
                <artifactItem><groupId>org.eclipse.ecf</groupId><artifactId>org.eclipse.ecf.identity</artifactId><version>3.10.0</version></artifactItem>
                <artifactItem><groupId>org.eclipse.ecf</groupId><artifactId>org.eclipse.ecf.provider.filetransfer</artifactId><version>3.3.0</version></artifactItem>
                <artifactItem><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.scr</artifactId><version>2.2.10</version></artifactItem>
                <artifactItem><groupId>org.bouncycastle</groupId><artifactId>bcpg-jdk18on</artifactId><version>1.77</version></artifactItem>
                <artifactItem><groupId>org.bouncycastle</groupId><artifactId>bcprov-jdk18on</artifactId><version>1.77</version></artifactItem>
                <artifactItem><groupId>org.osgi</groupId><artifactId>org.osgi.service.component</artifactId><version>1.5.1</version></artifactItem>
                <artifactItem><groupId>org.osgi</groupId><artifactId>org.osgi.service.prefs</artifactId><version>1.1.2</version></artifactItem>
                <artifactItem><groupId>org.osgi</groupId><artifactId>org.osgi.util.function</artifactId><version>1.2.0</version></artifactItem>
                <artifactItem><groupId>org.osgi</groupId><artifactId>org.osgi.util.promise</artifactId><version>1.3.0</version></artifactItem>
                <artifactItem><groupId>org.ow2.sat4j</groupId><artifactId>org.ow2.sat4j.core</artifactId><version>2.3.6</version></artifactItem>
                <artifactItem><groupId>org.ow2.sat4j</groupId><artifactId>org.ow2.sat4j.pb</artifactId><version>2.3.6</version></artifactItem>
                <artifactItem><groupId>org.tukaani</groupId><artifactId>xz</artifactId><version>1.9</version></artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>publish</id>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <ant antfile="${project.basedir}/publish.xml" inheritRefs="true"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
