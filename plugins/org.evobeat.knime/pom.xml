<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.evobeat</groupId>
    <artifactId>evobeat</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>org.evobeat.knime</artifactId>
  <name>EvoBeat nodes</name>
  <description>The adapter that turns each step into a KNIME node.</description>

  <dependencies>
    <dependency>
      <groupId>org.evobeat</groupId>
      <artifactId>org.evobeat.steps</artifactId>
    </dependency>
    <dependency>
      <groupId>org.evobeat</groupId>
      <artifactId>knime-api</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.evobeat</groupId>
      <artifactId>knime-generator</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>generate-nodes</id>
            <phase>process-resources</phase>
            <goals><goal>java</goal></goals>
            <configuration>
              <mainClass>org.evobeat.generator.NodeGenerator</mainClass>
              <classpathScope>compile</classpathScope>
              <arguments>
                <argument>${project.basedir}/src/main</argument>
                <argument>${project.build.directory}/generated-sources/nodes</argument>
                <argument>${project.build.outputDirectory}/plugin.xml</argument>
              </arguments>
              <sourceRoot>${project.build.directory}/generated-sources/nodes</sourceRoot>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
