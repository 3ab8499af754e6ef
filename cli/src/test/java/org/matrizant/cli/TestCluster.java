package org.matrizant.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionTimeoutException;

/** Nodes in real processes, each of which can be started again under its name. */
final class TestCluster implements AutoCloseable {
    private static final AtomicInteger NEXT_PORT =
            new AtomicInteger(20_000 + 5_000 * (Integer.getInteger("test.fork", 0) % 2) + new Random().nextInt(4_000));

    private final Path folder;
    private final Map<String, List<Object>> commands = new LinkedHashMap<>();
    private final Map<String, Launched> running = new LinkedHashMap<>();

    TestCluster(Path folder) {
        this.folder = folder;
    }

    /**
     * Never the same twice, apart from the other fork's, and below the range from which the system hands out ports: so
     * none is taken while its node is down.
     */
    static int freePort() {
        while (true) {
            try (ServerSocket socket =
                    new ServerSocket(NEXT_PORT.getAndIncrement(), 1, InetAddress.getLoopbackAddress())) {
                return socket.getLocalPort();
            } catch (IOException taken) {
                // try the next
            }
        }
    }

    /** The optimising compiler is left out, since several JVMs share the cores. */
    Launched add(String name, List<?> prefix, Object... arguments) throws IOException {
        List<Object> command = Launched.product(arguments);
        command.set(1, "-XX:TieredStopAtLevel=1");
        command.add(1, "-Dmatrizant.kernel=scalar");
        command.addAll(0, prefix);
        commands.put(name, command);
        return start(name);
    }

    Launched start(String name) throws IOException {
        running.put(name, new Launched(folder, Map.of(), commands.get(name)));
        return node(name);
    }

    void restartTheDead() throws IOException {
        for (String name : commands.keySet()) {
            if (!node(name).isAlive()) {
                start(name);
            }
        }
    }

    Launched node(String name) {
        return running.get(name);
    }

    /** A metric of a node on loopback. */
    double metric(String name, String metric) throws IOException, InterruptedException {
        return Launched.get(url(name) + "/metrics")
                .body()
                .lines()
                .filter(line -> line.startsWith(metric + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(metric.length())))
                .findFirst()
                .orElseThrow();
    }

    String url(String name) throws IOException {
        return node(name).awaitErr("Serving at (\\S+)");
    }

    String logs() throws IOException {
        StringBuilder logs = new StringBuilder();
        for (String name : running.keySet()) {
            logs.append("== ").append(name).append('\n').append(node(name).err());
        }
        return logs.toString();
    }

    /** Waits for a condition, and shows every node's log when it does not come. */
    void until(String what, Duration patience, Callable<Boolean> condition) throws IOException {
        try {
            Awaitility.await()
                    .pollInterval(Duration.ofMillis(100))
                    .atMost(patience)
                    .ignoreExceptions()
                    .until(condition);
        } catch (ConditionTimeoutException e) {
            throw new AssertionError("waited in vain until " + what + "\n" + logs(), e);
        }
    }

    @Override
    public void close() {
        running.values().forEach(Launched::close);
    }
}
