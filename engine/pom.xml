<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.plumbline</groupId>
    <artifactId>plumbline-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>plumbline-engine</artifactId>
  <description>One run of one algorithm on one problem; the entry point for Java callers.</description>

  <dependencies>
    <dependency>
      <groupId>org.plumbline</groupId>
      <artifactId>plumbline-api</artifactId>
    </dependency>
    <!-- Found through ServiceLoader. It comes with the engine, since every search hands it out. -->
    <dependency>
      <groupId>org.plumbline</groupId>
      <artifactId>plumbline-surrogate</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-sampling</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <!-- These are exported to our own modules alone. -->
          <excludePackageNames>org.plumbline.engine.bounds:org.plumbline.engine.formulas:org.plumbline.engine.random</excludePackageNames>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
