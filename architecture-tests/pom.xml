<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.storekey</groupId>
    <artifactId>storekey</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>storekey-architecture-tests</artifactId>
  <description>The rules that keep the hexagon a hexagon.</description>

  <dependencies>
    <dependency>
      <groupId>dev.storekey</groupId>
      <artifactId>storekey-bootstrap</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit-junit5</artifactId>
      <version>1.5.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.storekey</groupId>
      <artifactId>storekey-cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.storekey</groupId>
      <artifactId>storekey-micronaut</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.storekey</groupId>
      <artifactId>storekey-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.storekey</groupId>
      <artifactId>storekey-testkit-server</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
