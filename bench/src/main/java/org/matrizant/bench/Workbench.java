package org.matrizant.bench;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A scratch folder, and the processes that a comparison has started in it. */
final class Workbench implements AutoCloseable {
    static final Path HOME = Path.of(System.getProperty("matrizant.home", "."));
    static final Path MATRIZANT = HOME.resolve("matrizant");

    final Path folder = Files.createTempDirectory("matrizant-bench");
    private final List<Process> started = new ArrayList<>();

    Workbench() throws IOException {}

    Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** Starts a program, with its output in the file {@code log}. */
    Process start(String log, Map<String, String> environment, Object... command) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(Stream.of(command).map(String::valueOf).toList());
        builder.environment().putAll(environment);
        Process process = builder.directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(log).toFile())
                .start();
        started.add(process);
        return process;
    }

    /** Runs a program to its end, and returns the seconds that it took. */
    double time(Map<String, String> environment, Object... command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        if (start("output", environment, command).waitFor() != 0) {
            throw new IOException(Arrays.toString(command) + " has failed: " + output());
        }
        return (System.nanoTime() - start) / 1e9;
    }

    /** What the last such program has printed. */
    String output() throws IOException {
        return Files.readString(folder.resolve("output"));
    }

    /** Waits for a pattern in a log, and returns its first group. */
    String await(String log, String pattern) throws IOException, InterruptedException {
        for (int tries = 0; tries < 1200; tries++, Thread.sleep(100)) {
            Matcher found = Pattern.compile(pattern).matcher(Files.readString(folder.resolve(log)));
            if (found.find()) {
                return found.group(1);
            }
        }
        throw new IOException("no '" + pattern + "' in " + Files.readString(folder.resolve(log)));
    }

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    @Override
    public void close() throws IOException {
        started.forEach(process -> process.destroyForcibly().onExit().join());
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
