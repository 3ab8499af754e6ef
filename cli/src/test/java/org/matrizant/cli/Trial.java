package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A campaign that lasts long enough to be disturbed, and what it gives when it is not. */
final class Trial {
    private static final String FAMILIES = """
        system: earth-moon
        families:
          - {name: halo-l3-north, step: 0.003}
          - {name: vertical-l3, step: 0.003}
          - {name: lyapunov-l2, step: 0.003}
          - {name: dro, step: 0.003}
        branches: {until: {orbits: 20}}
        search: {x: {from: 0.8, to: 1.2, count: 40}, jacobi: {from: 3.1, to: 3.18, count: 2}, period: 4, until: {orbits: 20}}
        """;
    private static String undisturbed;

    private Trial() {}

    static Path file(Path folder, String name) throws IOException {
        return Files.writeString(folder.resolve(name + ".yaml"), FAMILIES);
    }

    static synchronized String undisturbed(Path folder) throws IOException {
        if (undisturbed == null) {
            Outcome.of("run", file(folder, "undisturbed"), "--catalog", folder.resolve("undisturbed.db"))
                    .succeeded();
            undisturbed = Databases.export(folder.resolve("undisturbed.db"));
        }
        return undisturbed;
    }

    static void assertUndisturbed(Path folder, String name, String export) throws IOException {
        assertThat(export.equals(undisturbed(folder).replace("\nundisturbed,", "\n" + name + ",")))
                .as("the same bytes as an undisturbed run")
                .isTrue();
    }
}
