<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.whereabouts</groupId>
    <artifactId>whereabouts-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>whereabouts-tournament</artifactId>
  <description>Schedules, matches, standings, and the services that show them.</description>

  <dependencies>
    <dependency>
      <groupId>io.whereabouts</groupId>
      <artifactId>whereabouts-server</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.grpc</groupId>
      <artifactId>grpc-inprocess</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
