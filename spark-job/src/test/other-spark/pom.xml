<?xml version="1.0" encoding="UTF-8"?>
<!-- Only names a Spark, so that OtherSparksIT can have Maven fetch its jars. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.polhode</groupId>
  <artifactId>other-spark</artifactId>
  <version>0</version>
  <dependencies>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_${scala.line}</artifactId>
      <version>${spark.version}</version>
    </dependency>
  </dependencies>
</project>
