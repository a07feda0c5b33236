/** The program and its libraries as one module, for the trimmed runtime. */
open module mosekj {
  requires java.logging; // JNA
  requires java.management; // --corpus hands the JVM's flags on
  requires jdk.unsupported; // signals

  uses org.slf4j.spi.SLF4JServiceProvider;
  uses ch.qos.logback.classic.spi.Configurator;

  provides org.slf4j.spi.SLF4JServiceProvider with
      ch.qos.logback.classic.spi.LogbackServiceProvider;
}
