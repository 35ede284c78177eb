<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.whereabouts</groupId>
    <artifactId>whereabouts-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>whereabouts-cli</artifactId>
  <description>The whereabouts command, in one runnable jar.</description>

  <properties>
    <!-- The launcher builds under another name and then renames, to spare a jar that is running. -->
    <jar.name>whereabouts.jar</jar.name>
    <armeria.shaded>com.linecorp.armeria.internal.shaded</armeria.shaded>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.whereabouts</groupId>
      <artifactId>whereabouts-tournament</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.whereabouts</groupId>
      <artifactId>whereabouts-analysis</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <!-- A JavaScript engine in plain Java, which draws the browser app's screens for printing. -->
    <dependency>
      <groupId>io.roastedroot</groupId>
      <artifactId>quickjs4j</artifactId>
      <version>0.1.0</version>
      <!-- Armeria brings Jackson, in parts that are all of one version. -->
      <exclusions>
        <exclusion>
          <groupId>com.fasterxml.jackson.core</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- Reads those screens back as text, for a language model. -->
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
      <version>1.21.2</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
      <scope>runtime</scope>
    </dependency>
    <!-- Takes the place of Armeria's own copy: see the relocations below. -->
    <dependency>
      <groupId>com.github.ben-manes.caffeine</groupId>
      <artifactId>caffeine</artifactId>
      <version>3.2.4</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.microsoft.playwright</groupId>
      <artifactId>playwright</artifactId>
      <version>1.64.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.zxing</groupId>
      <artifactId>core</artifactId>
      <version>3.5.4</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <outputFile>${project.build.directory}/${jar.name}</outputFile>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>META-INF/*.SF</exclude>
                    <exclude>META-INF/*.DSA</exclude>
                    <exclude>META-INF/*.RSA</exclude>
                    <exclude>**/module-info.class</exclude>
                  </excludes>
                </filter>
                <filter>
                  <artifact>com.linecorp.armeria:armeria</artifact>
                  <excludes>
                    <exclude>**/shaded/caffeine/**</exclude>
                    <exclude>**/shaded/jctools/maps/**</exclude>
                    <exclude>**/shaded/jctools/queues/MpscChunkedArrayQueue*</exclude>
                  </excludes>
                </filter>
                <!-- Look-alike names need none of ICU's locale data, which is most of its 15 MB. -->
                <filter>
                  <artifact>com.ibm.icu:icu4j</artifact>
                  <includes>
                    <include>com/ibm/icu/*.*</include>
                    <include>com/ibm/icu/impl/*.class</include>
                    <include>com/ibm/icu/lang/**</include>
                    <include>com/ibm/icu/text/**</include>
                    <include>com/ibm/icu/util/**</include>
                    <include>**/icudata/confusables.cfu</include>
                    <include>**/icudata/nfc.nrm</include>
                    <include>**/icudata/pnames.icu</include>
                    <include>**/icudata/uprops.icu</include>
                  </includes>
                </filter>
              </filters>
              <!--
                Armeria carries Caffeine 2 and JCTools, which use sun.misc.Unsafe. Java 24 and later warn of that,
                and can deny it (https://github.com/line/armeria/issues/6508). Each use is pointed at an
                equivalent that does without. NewestJavaIT fails if an upgrade brings a use back.
              -->
              <relocations>
                <relocation>
                  <pattern>${armeria.shaded}.caffeine</pattern>
                  <shadedPattern>com.github.benmanes.caffeine</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>${armeria.shaded}.jctools.queues.MpscChunkedArrayQueue</pattern>
                  <shadedPattern>${armeria.shaded}.jctools.queues.atomic.MpscChunkedAtomicArrayQueue</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>${armeria.shaded}.jctools.maps.NonBlockingHashMap</pattern>
                  <shadedPattern>java.util.concurrent.ConcurrentHashMap</shadedPattern>
                </relocation>
                <!-- The one such set holds the listening sockets, so it is small and seldom changes. -->
                <relocation>
                  <pattern>${armeria.shaded}.jctools.maps.NonBlockingHashSet</pattern>
                  <shadedPattern>java.util.concurrent.CopyOnWriteArraySet</shadedPattern>
                </relocation>
              </relocations>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>io.whereabouts.cli.Whereabouts</mainClass>
                  <manifestEntries>
                    <Implementation-Version>${project.version}</Implementation-Version>
                    <Multi-Release>true</Multi-Release>
                    <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- These need Chromium, Python and more, so scripts/test asks for them and a plain install does not. -->
    <profile>
      <id>end-to-end</id>
      <build>
        <plugins>
          <!-- Tests named *IT run the finished jar as separate processes. -->
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <configuration>
              <!-- Much of their time is spent waiting. -->
              <forkCount>3</forkCount>
              <systemPropertyVariables>
                <whereabouts.jar>${project.build.directory}/${jar.name}</whereabouts.jar>
              </systemPropertyVariables>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>integration-test</goal>
                  <goal>verify</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
