<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.avoj</groupId>
    <artifactId>avoj-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>avoj-cli</artifactId>
  <description>The commands, and the distribution archive.</description>

  <dependencies>
    <dependency>
      <groupId>org.avoj</groupId>
      <artifactId>avoj-batch</artifactId>
    </dependency>
    <dependency>
      <groupId>org.avoj</groupId>
      <artifactId>avoj-manifest</artifactId>
    </dependency>
    <dependency>
      <groupId>org.avoj</groupId>
      <artifactId>avoj-opendtect</artifactId>
    </dependency>
    <dependency>
      <groupId>org.avoj</groupId>
      <artifactId>avoj-viewer</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- The launcher runs everything in lib/. -->
        <artifactId>maven-dependency-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <outputDirectory>${project.build.directory}/lib</outputDirectory>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
