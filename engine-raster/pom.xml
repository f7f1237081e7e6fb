<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tilery</groupId>
    <artifactId>tilery-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>engine-raster</artifactId>
  <name>Tilery raster</name>
  <description>The device: command ring, workers, geometry, bins, tiles and resolve.</description>

  <dependencies>
    <dependency>
      <groupId>org.tilery</groupId>
      <artifactId>engine-shader</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jctools</groupId>
      <artifactId>jctools-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.lmax</groupId>
      <artifactId>disruptor</artifactId>
    </dependency>
  </dependencies>
</project>
