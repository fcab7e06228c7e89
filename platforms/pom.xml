<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.scurry</groupId>
    <artifactId>scurry</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>scurry-platforms</artifactId>
  <name>Scurry platforms</name>

  <dependencies>
    <dependency>
      <groupId>dev.scurry</groupId>
      <artifactId>scurry-interpreter</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
  </dependencies>
</project>
