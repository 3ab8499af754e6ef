package org.matrizant.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Release 0.1.0, built from git's history. */
final class Release {
    private static final String COMMIT = "e67a04920786d79d87098985a2bc7a3f022633c1";

    private Release() {}

    /** Its launcher, which has built and prepared it. */
    static Path launcher(Workbench bench) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(Workbench.HOME.resolve("bench/target/0.1.0"));
        Path launcher = folder.resolve("matrizant");
        if (!Files.exists(launcher)) {
            Path sources = bench.folder.resolve("0.1.0.tar");
            bench.time(Map.of(), "git", "-C", Workbench.HOME, "archive", "--output", sources, COMMIT);
            bench.time(Map.of(), "tar", "-xf", sources, "-C", folder);
        }
        bench.time(Map.of(), launcher, "--version");
        return launcher;
    }
}
