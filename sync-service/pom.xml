<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.showboard</groupId>
    <artifactId>showboard-service-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../common/service-parent/pom.xml</relativePath>
  </parent>

  <artifactId>sync-service</artifactId>
  <description>Each show's change feed, signing in, and the web client</description>

  <dependencies>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-rest-client-jackson</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../web/dist</directory>
        <targetPath>META-INF/resources</targetPath>
      </resource>
    </resources>
  </build>
</project>
