package org.matrizant.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.Layout;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.spi.ContextAwareBase;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.orbit.Labelled;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sends logs to standard error. In code, since reading logback's XML would take a fifth of a second at each start. */
public final class Logging extends ContextAwareBase implements Configurator {
    private static final @Nullable String ASKED = System.getenv("MATRIZANT_LOG_LEVEL");

    enum Style implements Labelled {
        TEXT,
        JSON
    }

    @Override
    public ExecutionStatus configure(LoggerContext logs) {
        // A command says in its own words what went wrong.
        Level level = Level.toLevel(ASKED, Level.OFF);
        logs.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(level);
        if (!level.equals(Level.OFF)) {
            attach(logs, Style.TEXT);
        }
        return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
    }

    /** A node tells what it does, and its libraries what goes wrong. */
    static void forNode(Style style) {
        LoggerContext logs = (LoggerContext) LoggerFactory.getILoggerFactory();
        attach(logs, style);
        if (ASKED == null) {
            logs.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.WARN);
            logs.getLogger("org.matrizant").setLevel(Level.INFO);
            // These repeat each second that a peer, or the database, is away.
            Stream.of(
                            "org.apache.pekko.stream.Materializer",
                            "org.apache.pekko.cluster.JoinSeedNodeProcess",
                            "com.zaxxer.hikari")
                    .forEach(name -> logs.getLogger(name).setLevel(Level.OFF));
        }
    }

    private static void attach(LoggerContext logs, Style style) {
        PatternLayout text = new PatternLayout();
        text.setPattern("%d{yyyy-MM-dd HH:mm:ss.SSS} %-5level %logger{0}: %msg %kvp%n");
        Layout<ILoggingEvent> layout = style == Style.JSON ? new JsonLines() : text;
        layout.setContext(logs);
        layout.start();
        LayoutWrappingEncoder<ILoggingEvent> encoder = new LayoutWrappingEncoder<>();
        encoder.setLayout(layout);
        encoder.setCharset(UTF_8);
        ConsoleAppender<ILoggingEvent> console = new ConsoleAppender<>();
        console.setContext(logs);
        console.setTarget("System.err");
        console.setEncoder(encoder);
        console.start();
        logs.getLogger(Logger.ROOT_LOGGER_NAME).detachAndStopAllAppenders();
        logs.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(console);
    }
}
