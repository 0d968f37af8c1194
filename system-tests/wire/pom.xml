<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.showboard</groupId>
    <artifactId>showboard</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>showboard-wire</artifactId>
  <description>The speed benchmark's stopwatch and its floor, on bare sockets</description>
</project>
