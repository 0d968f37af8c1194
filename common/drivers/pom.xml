<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.showboard</groupId>
    <artifactId>showboard</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>showboard-drivers</artifactId>
  <description>All that is known of each kind of console, free of any framework, socket or clock</description>

  <dependencies>
    <dependency>
      <groupId>dev.showboard</groupId>
      <artifactId>showboard-core</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
