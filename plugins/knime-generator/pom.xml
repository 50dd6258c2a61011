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

  <artifactId>knime-generator</artifactId>
  <name>EvoBeat node generator</name>
  <description>Writes each step's KNIME factory, dialog class and repository entry, the node reference, and the .knwf files. Never shipped.</description>

  <dependencies>
    <dependency>
      <groupId>org.evobeat</groupId>
      <artifactId>org.evobeat.steps</artifactId>
    </dependency>
    <dependency>
      <groupId>org.evobeat</groupId>
      <artifactId>org.evobeat.testing</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>node-reference</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>compile</phase>
                <goals><goal>java</goal></goals>
                <configuration>
                  <mainClass>org.evobeat.generator.NodeReference</mainClass>
                  <arguments>
                    <argument>${evobeat.root}/docs/nodes.md</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
