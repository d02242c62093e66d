<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.avoj</groupId>
    <artifactId>avoj-parent</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>avoj-survey</artifactId>
  <description>What a survey is made of, in no file's terms.</description>

  <dependencies>
    <dependency>
      <groupId>org.avoj</groupId>
      <artifactId>avoj-plugin-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.avoj</groupId>
      <artifactId>avoj-signal</artifactId>
    </dependency>
    <dependency>
      <groupId>org.avoj</groupId>
      <artifactId>avoj-physics</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <!-- Fixtures for the tests of later modules. Maven wants the jar even without tests. -->
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <skip>false</skip>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
