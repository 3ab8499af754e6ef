package org.matrizant.cli;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A real process that a test has started. */
final class Launched implements AutoCloseable {
    static final Path HOME = Path.of("..").toAbsolutePath().normalize();
    static final Path SHARED = HOME.resolveSibling("shared");
    static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Process process;
    private final Path out;
    private final Path err;

    Launched(Path folder, Map<String, String> environment, List<?> command) throws IOException {
        out = Files.createTempFile(folder, "out", ".txt");
        err = Files.createTempFile(folder, "err", ".txt");
        ProcessBuilder builder =
                new ProcessBuilder(command.stream().map(String::valueOf).toList());
        builder.environment().putAll(environment);
        process = builder.directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
    }

    /** The command line of the packaged product, in a heap of 512 MB and with this JVM's tuning. */
    static List<Object> product(Object... arguments) {
        List<Object> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "--add-modules=jdk.incubator.vector",
                "-Xmx512m"));
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(flag -> flag.startsWith("-XX:"))
                .forEach(command::add);
        Collections.addAll(command, "-jar", HOME.resolve("cli/target/matrizant.jar"));
        Collections.addAll(command, arguments);
        return command;
    }

    static Launched matrizant(Path folder, Object... arguments) throws IOException {
        return new Launched(folder, Map.of(), product(arguments));
    }

    /** Runs any program to its end. */
    static Outcome tool(Path folder, Object... command) throws IOException, InterruptedException {
        return new Launched(folder, Map.of(), List.of(command)).outcome();
    }

    /** A program of Debian's Prometheus package, which .ci/run unpacks. */
    static Path prometheus(String program) {
        return Path.of(
                requireNonNull(System.getenv("MATRIZANT_TEST_PROMETHEUS"), "MATRIZANT_TEST_PROMETHEUS is not set"),
                "usr/bin",
                program);
    }

    /** The programs of a set that .ci/tools installs. */
    static Path tools(String set) {
        return Path.of(
                requireNonNull(System.getenv("MATRIZANT_TEST_TOOLS"), "MATRIZANT_TEST_TOOLS is not set"), set, "bin");
    }

    static void script(Path file, String text) throws IOException {
        Files.writeString(file, "#!/bin/sh\n" + text);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }

    /** Runs the independent checker. */
    static Outcome check(Path folder, Object... arguments) throws IOException, InterruptedException {
        return tool(
                folder,
                Stream.concat(Stream.of("python3", SHARED.resolve("tools/check_orbits.py")), Stream.of(arguments))
                        .toArray());
    }

    static HttpResponse<String> get(String url) throws IOException, InterruptedException {
        return HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(URI.create(url))
                                .timeout(Duration.ofSeconds(20))
                                .build(),
                        HttpResponse.BodyHandlers.ofString());
    }

    Outcome outcome() throws IOException, InterruptedException {
        try {
            assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                    .as("ends in time: %s", err())
                    .isTrue();
            return new Outcome(process.exitValue(), Files.readString(out), err());
        } finally {
            close();
        }
    }

    String err() throws IOException {
        return Files.readString(err);
    }

    /** Waits for a pattern on standard error, and returns its first group. */
    String awaitErr(String pattern) throws IOException {
        Pattern compiled = Pattern.compile(pattern);
        await().atMost(PATIENCE)
                .until(() -> !process.isAlive() || compiled.matcher(err()).find());
        Matcher matcher = compiled.matcher(err());
        assertThat(matcher.find()).as("%s in %s", pattern, err()).isTrue();
        return matcher.group(matcher.groupCount() > 0 ? 1 : 0);
    }

    void signal(String name) throws IOException, InterruptedException {
        tool(out.getParent(), "sh", "-c", "kill -" + name + " " + process.pid()).succeeded();
    }

    boolean isAlive() {
        return process.isAlive();
    }

    /** As kill -9. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
