<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.storekey</groupId>
    <artifactId>storekey</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>storekey-application</artifactId>
  <description>The use cases and their ports.</description>

  <dependencies>
    <dependency>
      <groupId>dev.storekey</groupId>
      <artifactId>storekey-domain</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
