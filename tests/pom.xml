<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.yearclass</groupId>
    <artifactId>yearclass-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>yearclass-tests</artifactId>
  <description>The public API against reference data, and the bridge against classic IJava.</description>

  <dependencies>
    <dependency>
      <groupId>org.yearclass</groupId>
      <artifactId>yearclass-kernel-ext</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.github.spencerpark</groupId>
      <artifactId>jupyter-jvm-basekernel</artifactId>
      <version>2.3.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
