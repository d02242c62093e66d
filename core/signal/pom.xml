<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.avoj</groupId>
    <artifactId>avoj-parent</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>avoj-signal</artifactId>
  <description>Resampling, spectra, shifts, wavelets, ties and semblance: arrays in, records out.</description>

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
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>edu.mines.jtk</groupId>
      <artifactId>edu-mines-jtk</artifactId>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.avoj</groupId>
      <artifactId>avoj-plugin-impl</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
