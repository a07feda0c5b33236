package mosekj.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.util.LogbackMDCAdapter;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.LayoutBase;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/**
 * The log of tech:outlev and tech:logfile. Logback is set up in code, and only by a run that asks
 * for a log: finding and reading a configuration would take longer than a small solve.
 */
public final class Log implements AutoCloseable {
  private final LoggerContext context = new LoggerContext();
  private final Logger engine;
  private final Logger driver;
  private final @Nullable Appender<ILoggingEvent> file;

  /** The engine's lines go to the screen and the file, the driver's only to the file. */
  public Log(@Nullable Screen screen, @Nullable OutputStream fileStream) {
    context.setMDCAdapter(new LogbackMDCAdapter());
    engine = context.getLogger("engine");
    driver = context.getLogger("driver");
    if (screen != null) {
      context.getLogger("engine").addAppender(started(new ScreenAppender(screen)));
    }
    file = fileStream == null ? null : started(fileAppender(fileStream));
    if (file != null) {
      context.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(file);
    }
    context.start();
  }

  public void fromEngine(String line) {
    engine.info("{}", line);
  }

  public void fromDriver(String line) {
    driver.info("{}", line);
  }

  /** Logback stops an appender whose stream fails. */
  public boolean fileFailed() {
    return file != null && !file.isStarted();
  }

  @Override
  public void close() {
    context.stop();
  }

  private Appender<ILoggingEvent> started(Appender<ILoggingEvent> appender) {
    appender.setContext(context);
    appender.start();
    return appender;
  }

  private Appender<ILoggingEvent> fileAppender(OutputStream stream) {
    LayoutWrappingEncoder<ILoggingEvent> encoder = new LayoutWrappingEncoder<>();
    encoder.setLayout(new BareLine());
    encoder.setCharset(UTF_8);
    OutputStreamAppender<ILoggingEvent> appender = new OutputStreamAppender<>();
    appender.setContext(context);
    appender.setEncoder(encoder);
    appender.setOutputStream(stream);
    return appender;
  }

  private static final class BareLine extends LayoutBase<ILoggingEvent> {
    @Override
    public String doLayout(ILoggingEvent event) {
      return event.getFormattedMessage() + System.lineSeparator();
    }
  }

  private static final class ScreenAppender extends AppenderBase<ILoggingEvent> {
    private final Screen screen;

    ScreenAppender(Screen screen) {
      this.screen = screen;
    }

    @Override
    protected void append(ILoggingEvent event) {
      screen.print(event.getFormattedMessage());
    }
  }
}
