<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.matrizant</groupId>
    <artifactId>matrizant</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>matrizant-continuation</artifactId>
  <description>Predictors, correctors, step control, stability and starting orbits</description>

  <dependencies>
    <dependency>
      <groupId>org.matrizant</groupId>
      <artifactId>matrizant-dynamics</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-optim</artifactId>
    </dependency>
  </dependencies>
</project>
