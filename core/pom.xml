<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.convene</groupId>
    <artifactId>convene-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>convene-core</artifactId>
  <name>Convene core</name>

  <dependencies>
    <dependency>
      <groupId>org.ojalgo</groupId>
      <artifactId>ojalgo</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
      <version>1.5.3</version>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>archives</id>
      <activation>
        <property>
          <name>!launcher</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
          </plugin>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <id>paths-for-doclint</id>
                <goals>
                  <goal>properties</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <executions>
              <!-- The module's pages include the packages that only formats may use. -->
              <execution>
                <id>default</id>
                <configuration>
                  <doclint>all,-missing</doclint>
                </configuration>
              </execution>
              <!-- As a module, core always draws a warning for the incubating Vector API. So the
                   exported packages are read once more on the class path, where any warning fails. -->
              <execution>
                <id>doclint</id>
                <phase>package</phase>
                <goals>
                  <goal>javadoc-no-fork</goal>
                </goals>
                <configuration>
                  <legacyMode>true</legacyMode>
                  <failOnWarnings>true</failOnWarnings>
                  <outputDirectory>${project.build.directory}/doclint</outputDirectory>
                  <additionalOptions>
                    <additionalOption>--class-path '${project.build.outputDirectory}${path.separator}${org.jspecify:jspecify:jar}'</additionalOption>
                  </additionalOptions>
                  <sourceFileIncludes>
                    <sourceFileInclude>dev/convene/*.java</sourceFileInclude>
                    <sourceFileInclude>dev/convene/certificate/*.java</sourceFileInclude>
                    <sourceFileInclude>dev/convene/exact/*.java</sourceFileInclude>
                    <sourceFileInclude>dev/convene/run/*.java</sourceFileInclude>
                    <sourceFileInclude>dev/convene/set/*.java</sourceFileInclude>
                    <sourceFileInclude>dev/convene/spi/*.java</sourceFileInclude>
                    <sourceFileInclude>dev/convene/verify/*.java</sourceFileInclude>
                  </sourceFileIncludes>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
