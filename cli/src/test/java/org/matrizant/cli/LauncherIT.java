package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The script matrizant, on machines that are unlike this one. */
@Tag("external")
class LauncherIT {
    private static final String JAVA = System.getProperty("java.home");

    /** Small, but with families enough to have its kernel compiled. */
    private static final String SMALL = "{system: earth-moon, families: [{name: dro, until: {orbits: 30}}],"
            + " sweep: {mu: [0.01, 0.02, 0.03, 0.04]}}";

    @TempDir
    Path folder;

    /** The launcher beside the product, as in the archive, with nothing prepared. */
    private Outcome launch(Map<String, String> environment, Object... arguments) throws Exception {
        if (!Files.exists(folder.resolve("matrizant"))) {
            Files.copy(
                    Launched.HOME.resolve("matrizant"),
                    folder.resolve("matrizant"),
                    StandardCopyOption.COPY_ATTRIBUTES);
            Files.createSymbolicLink(
                    folder.resolve("matrizant.jar"), Launched.HOME.resolve("cli/target/matrizant.jar"));
            Files.createSymbolicLink(folder.resolve("lib"), Launched.HOME.resolve("cli/target/lib"));
            Files.writeString(folder.resolve("c.yaml"), SMALL);
        }
        List<Object> command = new ArrayList<>(List.of(folder.resolve("matrizant")));
        Collections.addAll(command, arguments);
        return new Launched(folder, environment, command).outcome();
    }

    private Outcome runWithVectors(Object java) throws Exception {
        Outcome run = launch(
                Map.of("JAVA_HOME", java.toString(), "JAVA_OPTS", "-Xlog:class+load:classes.txt"), "run", "c.yaml");
        assertThat(run.succeeded()).contains("dro");
        assertThat(Files.readString(folder.resolve("classes.txt")).contains("jdk.incubator.vector.DoubleVector "))
                .as("vector lanes")
                .isTrue();
        return run;
    }

    static Stream<Object> javas() {
        return Stream.of(JAVA, Launched.tools("java25").getParent());
    }

    @ParameterizedTest
    @MethodSource("javas")
    void aRunHasVectorLanesAndNoWarning(Object java) throws Exception {
        assertThat(runWithVectors(java).err().lines()).allMatch(line -> line.startsWith("c: "));
    }

    @ParameterizedTest
    @MethodSource("javas")
    void oncePreparedAShortRunMapsItsClassesAndLoadsNoClusterOrMigrations(Object java) throws Exception {
        launch(Map.of("JAVA_HOME", java.toString()), "prepare").succeeded();
        Map<String, String> environment = Map.of(
                "JAVA_HOME",
                java.toString(),
                "JAVA_OPTS",
                "-Xlog:class+load:classes.txt -Djava.io.tmpdir=none",
                "TMPDIR",
                "none");

        launch(environment, "run", "--system=earth-moon", "--family=axial-l1").succeeded();

        List<String> loaded = Files.readAllLines(folder.resolve("classes.txt"));
        // Java 25 shares no class files as old as picocli's.
        String mapped = java.equals(JAVA) && Runtime.version().feature() == 17
                ? "picocli.CommandLine"
                : RunCommand.class.getName();
        assertThat(loaded)
                .filteredOn(line -> line.contains(" " + mapped + " "))
                .singleElement()
                .asString()
                .contains("shared objects file");
        assertThat(loaded)
                .filteredOn(line -> line.matches(
                        ".* org\\.(flywaydb\\.core\\.internal|apache\\.pekko\\.(cluster|remote|http))\\..*"))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("javas")
    void theJvmTakesTheFlagsOfOrbitInSilence(Object java) throws Exception {
        Outcome orbit = launch(
                Map.of("JAVA_HOME", java.toString()),
                "orbit",
                "--system=earth-moon",
                "--family=axial-l1",
                "--at=jacobi=3");

        assertThat(orbit.succeeded()).contains("Period");
        assertThat(orbit.err()).isEmpty();
    }

    @Test
    void withoutTheOptimisingCompilerTheLanesAreScalar() throws Exception {
        launch(
                        Map.of("JAVA_HOME", JAVA, "JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Xlog:class+load:classes.txt"),
                        "run",
                        "c.yaml")
                .succeeded();

        assertThat(Files.readString(folder.resolve("classes.txt")).contains("jdk.incubator.vector.DoubleVector "))
                .isFalse();
    }

    @Test
    void aJvmThatCannotLoadTheModuleLaterGetsTheFlag() throws Exception {
        Launched.script(Files.createDirectories(folder.resolve("strict/bin")).resolve("java"), """
            if [ "$1" = --add-exports ]; then shift 2; fi
            exec '%s/bin/java' "$@"
            """.formatted(JAVA));

        assertThat(runWithVectors(folder.resolve("strict")).err()).contains("Using incubator modules");
    }

    @Test
    void withoutFmaNothingIsComputedAndNoWorkerJoins() throws Exception {
        Map<String, String> environment = Map.of("JAVA_HOME", JAVA, "JAVA_OPTS", "-XX:-UseFMA");

        Outcome run = launch(environment, "run", "c.yaml");
        Outcome worker = launch(environment, "worker", "--seed", "127.0.0.1:" + TestCluster.freePort());

        assertThat(List.of(run, worker)).allSatisfy(outcome -> {
            assertThat(outcome.status()).isOne();
            assertThat(outcome.err()).contains("no fused multiply-add (FMA)").hasLineCount(1);
        });
        assertThat(folder.resolve("catalog.db")).doesNotExist();
    }

    @Test
    void tmpdirServesWhereTheJvmsTemporaryFolderDoesNot() throws Exception {
        Path catalog = Databases.fixture("format-2", folder);
        Map<String, String> environment = Map.of("JAVA_OPTS", "-Djava.io.tmpdir=none", "TMPDIR", folder.toString());

        assertThat(launch(environment, "status", "--catalog", catalog).succeeded())
                .contains("moon");
    }

    /** The lock that a killed build has left: none, one with its number, and one that it had not written yet. */
    @ParameterizedTest
    @ValueSource(strings = {"none", "999999999", ""})
    void twoStartsBuildOnceWhereLnCopies(String left) throws IOException, InterruptedException {
        Path programs = Files.createDirectory(folder.resolve("bin"));
        Launched.script(programs.resolve("ln"), "shift; exec cp \"$@\"");
        Launched.script(programs.resolve("mvn"), "echo built >>builds; sleep 1; touch cli/target/matrizant.jar");
        Launched.script(programs.resolve("java"), "echo started");
        Files.copy(Launched.HOME.resolve("matrizant"), folder.resolve("matrizant"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.createFile(folder.resolve("pom.xml"));
        Path lock = Files.createDirectories(folder.resolve("cli/target")).resolve("building");
        if (!left.equals("none")) {
            Files.writeString(lock, left);
        }
        Map<String, String> environment =
                Map.of("PATH", programs + File.pathSeparator + System.getenv("PATH"), "JAVA_HOME", "");

        try (Launched first = new Launched(folder, environment, List.of(folder.resolve("matrizant")))) {
            first.awaitErr("Building");
            assertThat(new Launched(folder, environment, List.of(folder.resolve("matrizant")))
                            .outcome()
                            .succeeded())
                    .contains("started");
            assertThat(first.outcome().succeeded()).contains("started");
        }
        assertThat(folder.resolve("builds")).hasContent("built");
        assertThat(lock).doesNotExist();
    }

    @Test
    void aCheckoutThatConvertsLineEndsKeepsThoseOfTheScripts() throws Exception {
        List<String> scripts = List.of("matrizant", "deploy/make-secrets", ".mvn/jvm.config");
        List<Object> command = new ArrayList<>(List.of(
                "git", "-C", Launched.HOME, "-c", "core.autocrlf=true", "checkout-index", "--prefix=" + folder + "/"));
        command.addAll(scripts);

        Launched.tool(folder, command.toArray()).succeeded();

        scripts.forEach(script -> assertThat(folder.resolve(script)).content().doesNotContain("\r"));
    }
}
