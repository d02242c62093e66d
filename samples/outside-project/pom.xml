<?xml version="1.0" encoding="UTF-8"?>
<!-- The build of a host or attribute author: no parent, and avoj only as installed artifacts. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>my-attribute</artifactId>
  <version>1.0</version>

  <properties>
    <avoj.version>0.3.0</avoj.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- It borrows the sample attribute's sources. In your project, drop this and the three folders below. -->
    <borrowed>../third-party-attribute/src</borrowed>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.avoj</groupId>
      <artifactId>avoj-plugin-api</artifactId>
      <version>${avoj.version}</version>
    </dependency>
    <dependency>
      <groupId>org.avoj</groupId>
      <artifactId>avoj-plugin-impl</artifactId>
      <version>${avoj.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.avoj</groupId>
      <artifactId>avoj-plugin-testkit</artifactId>
      <version>${avoj.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>${borrowed}/main/java</sourceDirectory>
    <testSourceDirectory>${borrowed}/test/java</testSourceDirectory>
    <resources>
      <resource>
        <directory>${borrowed}/main/resources</directory>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
      </plugin>
    </plugins>
  </build>
</project>
