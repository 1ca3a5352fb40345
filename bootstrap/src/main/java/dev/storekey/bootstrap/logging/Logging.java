package dev.storekey.bootstrap.logging;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.encoder.Encoder;
import dev.storekey.adapters.web.http.context.RequestContext;
import dev.storekey.bootstrap.settings.Environment;
import io.github.bucket4j.TimeMeter;
import java.util.Map;
import net.logstash.logback.encoder.LogstashEncoder;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;

/** Sends the log to standard output. */
public final class Logging {

  private static final String LEFT_OUT = "left_out";

  /** The development log format. Line breaks are removed, so that no value can forge a log line. */
  private static final String READABLE =
      "%d{HH:mm:ss.SSS} %-5level %replace(%msg %kvp %X){'[\\r\\n]+| *$', ''}%n";

  private Logging() {}

  public static void configure(Environment environment, org.slf4j.event.Level level) {
    LoggerContext context = (LoggerContext) LoggerFactory.getILoggerFactory();
    context.reset();
    Encoder<ILoggingEvent> encoder =
        environment.isProduction() ? new LogstashEncoder() : readable();
    encoder.setContext(context);
    encoder.start();
    ConsoleAppender<ILoggingEvent> console = new Console();
    console.setContext(context);
    console.setEncoder(encoder);
    console.start();

    var root = context.getLogger(Logger.ROOT_LOGGER_NAME);
    root.addAppender(console);
    // The level is for our own lines only: at debug, the libraries log headers and bodies.
    root.setLevel(Level.WARN);
    context.getLogger("dev.storekey").setLevel(Level.convertAnSLF4JLevel(level));
    // Flyway warns about database versions that it does not know. Real failures are thrown.
    context.getLogger("org.flywaydb").setLevel(Level.OFF);
    // This logs an error if the store fails during a commit, but throws that error as well.
    context.getLogger("io.micronaut.transaction").setLevel(Level.OFF);
    // In an outage the pool warns of each connection, with advice that does not apply. The
    // request's own line has the cause.
    context.getLogger("com.zaxxer.hikari.pool").setLevel(Level.ERROR);
    // It logs the text of a bad message, which its sender is told about anyway.
    context.getLogger("io.modelcontextprotocol").setLevel(Level.OFF);
  }

  private static Encoder<ILoggingEvent> readable() {
    PatternLayoutEncoder encoder = new PatternLayoutEncoder();
    encoder.setPattern(READABLE);
    return encoder;
  }

  /**
   * Applies the {@link LogLimit}. It adds the request's ids here, so a request that logs nothing
   * pays nothing.
   */
  private static final class Console extends ConsoleAppender<ILoggingEvent> {
    private final LogLimit limit = new LogLimit(TimeMeter.SYSTEM_NANOTIME);

    @Override
    protected void append(ILoggingEvent event) {
      limit.admit(event).ifPresent(leftOut -> write(event, leftOut));
    }

    private void write(ILoggingEvent event, long leftOut) {
      Map<String, String> ids =
          RequestContext.current().map(RequestContext::logIds).orElse(Map.of());
      ids.forEach(MDC::put);
      if (leftOut > 0) {
        MDC.put(LEFT_OUT, Long.toString(leftOut));
      }
      try {
        super.append(event);
      } finally {
        ids.keySet().forEach(MDC::remove);
        MDC.remove(LEFT_OUT);
      }
    }
  }
}
