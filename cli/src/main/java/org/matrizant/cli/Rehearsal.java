package org.matrizant.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.matrizant.dynamics.taylor.Kernel;

/** What {@code matrizant prepare} runs: the short commands, so that the JVM can list the classes that they load. */
final class Rehearsal {
    private static final String CAMPAIGN = """
        system: earth-moon
        families:
          - halo-l2-north
          - {name: lyapunov-l1, until: {period: {max: 3}}}
          - {name: short-l4, until: {orbits: 20}}
          - {name: axial-l1, step: 0.02, until: {orbits: 99}}
        """;

    private Rehearsal() {}

    /** Takes an empty folder to work in. */
    public static void main(String[] arguments) throws IOException {
        Path scratch = Path.of(arguments[0]);
        String campaign = Files.writeString(scratch.resolve("c.yaml"), CAMPAIGN).toString();
        String catalog = "--catalog=" + scratch.resolve("catalog.db");
        int status = run(
                List.of("orbit", "--system=earth-moon-384400", "--family=nrho", "--at=perilune=3300km"),
                List.of("run", campaign, catalog),
                List.of("families", catalog),
                List.of("status", catalog),
                List.of("export", catalog, "--at=jacobi=3.1", "--units=km"));
        Kernel.expectMuchWork();
        System.exit(status + run(List.of("run", "--system=earth-moon", "--name=more", "--family=axial-l2", catalog)));
    }

    @SafeVarargs
    private static int run(List<String>... commands) {
        int failures = 0;
        for (List<String> command : commands) {
            Streams silent = new Streams(Writer.nullWriter(), new PrintWriter(Writer.nullWriter()), Map.of());
            failures += Main.run(silent, command.toArray(String[]::new));
        }
        return failures;
    }
}
