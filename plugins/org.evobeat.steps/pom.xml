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

  <artifactId>org.evobeat.steps</artifactId>
  <name>EvoBeat steps</name>
  <description>One step for each node: settings, ports, output columns and a call into the core.</description>

  <properties>
    <embed.phase>prepare-package</embed.phase>
    <!-- The core's libraries stay in the core. -->
    <embed.directOnly>true</embed.directOnly>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.evobeat</groupId>
      <artifactId>org.evobeat.core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
      </plugin>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
