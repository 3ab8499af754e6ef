package org.matrizant.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive, away from the checkout. */
class ArchiveIT {
    @TempDir
    static Path temporary;

    private static Path home;

    @BeforeAll
    static void unpack() throws Exception {
        home = Files.createDirectory(temporary.resolve("my tools"));
        try (Stream<Path> built = Files.list(Launched.HOME.resolve("cli/target"))) {
            Launched.tool(
                            home,
                            "tar",
                            "-xzf",
                            built.filter(file -> file.toString().endsWith(".tar.gz"))
                                    .findFirst()
                                    .orElseThrow(),
                            "--strip-components=1")
                    .succeeded();
        }
    }

    @Test
    void itRunsFromAFolderWithASpaceInItsName() throws Exception {
        Outcome run = new Launched(
                        temporary,
                        Map.of("JAVA_HOME", System.getProperty("java.home")),
                        List.of(home.resolve("matrizant"), "run", home.resolve("examples/van-der-pol.yaml")))
                .outcome();

        assertThat(run.succeeded()).containsPattern("cycle .*6.663287");
    }

    @Test
    void itHasTheScriptsAndFilesThatTheManualNames() {
        assertThat(List.of("local-cluster", "local-postgres", "make-secrets"))
                .allSatisfy(script ->
                        assertThat(home.resolve("deploy").resolve(script)).isExecutable());
        assertThat(home.resolve("helm/matrizant/files/alerts.yaml")).exists();
    }

    @Test
    @Tag("external")
    void itsLocalClusterStopsCleanlyAndLeavesTheCatalogInOneFile() throws Exception {
        Path cluster = temporary.resolve("cluster");
        List<Object> command = List.of(
                home.resolve("deploy/local-cluster"),
                "--workers",
                1,
                "--folder",
                cluster,
                "--port",
                TestCluster.freePort(),
                "--http-port",
                TestCluster.freePort());
        try (Launched nodes = new Launched(temporary, Map.of(), command)) {
            nodes.awaitErr("The cluster is up");
            nodes.signal("TERM");
            nodes.outcome().succeeded();
        }

        assertThat(cluster.resolve("coordinator-1.log"))
                .content()
                .contains("Stopped")
                .doesNotContain("timed out");
        assertThat(cluster.resolve("catalog.db")).exists();
        assertThat(cluster.resolve("catalog.db-wal")).doesNotExist();
    }

    @Test
    void theProgramInTheDocsRunsOnTheLibraryJarsAlone() throws Exception {
        String page = Files.readString(home.resolve("docs/library.md"));
        Function<String, String> block = language -> Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(page)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        Path program = Files.writeString(temporary.resolve("Halo.java"), block.apply("java"));
        try (Stream<Path> jars = Files.list(home.resolve("lib"))) {
            String path = jars.filter(jar -> jar.getFileName()
                            .toString()
                            .matches("(matrizant-(dynamics|continuation)|hipparchus|asm|jspecify).*"))
                    .map(Path::toString)
                    .collect(joining(File.pathSeparator));

            assertThat(Launched.tool(
                                    temporary,
                                    Path.of(System.getProperty("java.home"), "bin", "java"),
                                    "-cp",
                                    path,
                                    program)
                            .succeeded())
                    .isEqualTo(block.apply("text"));
        }
    }
}
