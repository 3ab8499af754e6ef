package org.matrizant.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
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

    /** Where {@link #matrizantRun} leaves its orbits. */
    static final String CATALOG = "catalog.db";

    private static final int MOST_SILENT_POLLS = 1200;

    /** In seconds: by the clock, and of all the threads of a process, in user and in system mode. */
    record Cost(double elapsed, double processor) {
        static Cost median(List<Cost> costs) {
            return new Cost(
                    Bench.median(costs.stream().mapToDouble(Cost::elapsed)),
                    Bench.median(costs.stream().mapToDouble(Cost::processor)));
        }

        Cost plus(Cost other) {
            return new Cost(elapsed + other.elapsed, processor + other.processor);
        }
    }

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

    /** The same with the processor time, which Java cannot ask of a process that has ended, and a shell can. */
    Cost cost(Map<String, String> environment, Object... command) throws IOException, InterruptedException {
        String timed = "TIMEFORMAT='%3R %3U %3S'; { time \"$@\" 2>&1; } 2>cost";
        time(
                environment,
                Stream.concat(Stream.of("bash", "-c", timed, "bash"), Stream.of(command))
                        .toArray());
        double[] seconds = Stream.of(Files.readString(folder.resolve("cost"))
                        .replace(',', '.')
                        .split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return new Cost(seconds[0], seconds[1] + seconds[2]);
    }

    /** The medians of some whole runs of a campaign, each into a new catalog. */
    Cost matrizantRun(String campaign, int repeats) throws IOException, InterruptedException {
        List<Cost> costs = new ArrayList<>();
        for (int i = 0; i < repeats; i++) {
            Files.deleteIfExists(folder.resolve(CATALOG));
            costs.add(cost(Map.of(), MATRIZANT, "run", campaign, "--catalog", CATALOG));
        }
        return Cost.median(costs);
    }

    /** Makes the program {@code name} from the resource {@code name.f90}. */
    void compile(String name, String libraries) throws IOException, InterruptedException {
        try (InputStream source = requireNonNull(Workbench.class.getResourceAsStream(name + ".f90"))) {
            Files.copy(source, folder.resolve(name + ".f90"));
        }
        time(
                Map.of(),
                "sh",
                "-c",
                "gfortran -O2 -ffree-line-length-none " + name + ".f90 " + libraries + " -o " + name);
    }

    /** What the last such program has printed. */
    String output() throws IOException {
        return Files.readString(folder.resolve("output"));
    }

    /** Waits for a pattern in a log, for as long as that grows, and returns its first group. */
    String await(String log, String pattern) throws IOException, InterruptedException {
        Pattern wanted = Pattern.compile(pattern);
        try (RandomAccessFile file = new RandomAccessFile(folder.resolve(log).toFile(), "r")) {
            // Only new lines are read, since this process shares the cores with those that it measures.
            for (int silent = 0; silent < MOST_SILENT_POLLS; silent++, Thread.sleep(100)) {
                long start = file.getFilePointer();
                byte[] added = new byte[(int) (file.length() - start)];
                file.readFully(added);
                String text = new String(added, ISO_8859_1);
                text = text.substring(0, text.lastIndexOf('\n') + 1);
                file.seek(start + text.length());
                Matcher found = wanted.matcher(text);
                if (found.find()) {
                    return found.group(1);
                }
                silent = text.isEmpty() ? silent : 0;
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
