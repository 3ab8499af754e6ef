package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Model.OptionSpec;

/** The commands, flags and columns of earlier releases are still there. */
class ReleasedCommandsTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void compute() throws IOException {
        for (String line : Released.lines("catalogs.txt")) {
            String[] parts = line.split(" ", 2);
            Outcome.of(
                            "run",
                            Files.writeString(folder.resolve("c.yaml"), parts[1]),
                            "--catalog",
                            folder.resolve(parts[0]))
                    .succeeded();
        }
        Files.writeString(folder.resolve("rough.csv"), "x,z,vy,period\n1.0221,-0.1821,-0.1033,1.511\n");
    }

    static List<String> commandLines() throws IOException {
        return Released.lines("commands.txt");
    }

    /** One unknown option keeps the command from running, and must be the only thing that is wrong with the line. */
    @ParameterizedTest
    @MethodSource("commandLines")
    void aCommandLineIsUnderstood(String line) {
        Outcome outcome = Outcome.of((Object[]) (line + " --unheard-of").split(" ", -1));
        assertThat(outcome.err()).startsWith("matrizant: Unknown option: '--unheard-of'\n");
    }

    static List<String> variables() throws IOException {
        return Released.lines("environment.txt");
    }

    @ParameterizedTest
    @MethodSource("variables")
    void aVariableStandsForItsOption(String line) {
        String[] parts = line.split(" ", -1);
        assertThat(new EnvironmentDefaults(Map.of(parts[0], "given"))
                        .defaultValue(OptionSpec.builder(parts[1]).build()))
                .isEqualTo("given");
    }

    static List<String> listings() throws IOException {
        return Released.lines("listings.txt");
    }

    @ParameterizedTest
    @MethodSource("listings")
    void aListingHasItsNames(String line) {
        String[] parts = line.split(" => ", -1);
        assertThat(run(parts[0]).lines().map(row -> row.split(" ", 2)[0])).contains(parts[1].split(" ", -1));
    }

    static List<String> headings() throws IOException {
        return Released.lines("columns.txt");
    }

    @ParameterizedTest
    @MethodSource("headings")
    void newColumnsComeOnlyAfterTheOldOnes(String line) throws IOException {
        String[] parts = line.split(" => ", -1);
        assertThat(columns(run(parts[0]))).startsWith(parts[1].split(",", -1));
    }

    private static String run(String line) {
        return Outcome.of(Stream.of(line.split(" ", -1))
                        .map(word -> word.matches(".*\\.(db|csv)") ? folder.resolve(word) : word)
                        .toArray())
                .succeeded();
    }

    /** Of CSV, of our JSON, or of JPL's. */
    private static List<String> columns(String table) throws IOException {
        return switch (table.charAt(0)) {
            case '[' ->
                Chart.JSON
                        .readTree(table)
                        .get(0)
                        .propertyStream()
                        .map(Map.Entry::getKey)
                        .toList();
            case '{' ->
                Chart.JSON
                        .readTree(table)
                        .get("fields")
                        .valueStream()
                        .map(field -> field.asText())
                        .toList();
            default ->
                Stream.of(table.lines().findFirst().orElseThrow().split(",", -1))
                        .map(String::strip)
                        .toList();
        };
    }
}
