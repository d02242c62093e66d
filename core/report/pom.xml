<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.avoj</groupId>
    <artifactId>avoj-parent</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>avoj-report</artifactId>
  <description>Findings, tables, JSON, plots and pages, drawn from result records.</description>

  <dependencies>
    <dependency>
      <groupId>org.avoj</groupId>
      <artifactId>avoj-plugin-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.avoj</groupId>
      <artifactId>avoj-physics</artifactId>
    </dependency>
    <dependency>
      <groupId>org.avoj</groupId>
      <artifactId>avoj-signal</artifactId>
    </dependency>
    <dependency>
      <groupId>org.avoj</groupId>
      <artifactId>avoj-survey</artifactId>
    </dependency>
    <dependency>
      <groupId>org.avoj</groupId>
      <artifactId>avoj-analysis</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>edu.mines.jtk</groupId>
      <artifactId>edu-mines-jtk</artifactId>
    </dependency>
    <dependency>
      <groupId>org.avoj</groupId>
      <artifactId>avoj-survey</artifactId>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>org.avoj</groupId>
      <artifactId>avoj-plugin-impl</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
  </build>
</project>
