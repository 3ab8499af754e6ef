package org.matrizant.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's page on Python, run as it stands, and Parquet as another implementation reads it. */
@Tag("external")
class PythonIT {
    @TempDir
    Path folder;

    private String python(String program) throws IOException, InterruptedException {
        Map<String, String> environment = Map.of(
                "MATRIZANT_JAR",
                Launched.HOME.resolve("cli/target/matrizant.jar").toString(),
                "JAVA_HOME",
                System.getProperty("java.home"));
        return new Launched(
                        folder, environment, List.of(Launched.tools("python").resolve("python"), "-c", program))
                .outcome()
                .succeeded();
    }

    @Test
    void eachExamplePrintsWhatThePageSays() throws Exception {
        List<MatchResult> blocks = Pattern.compile("(?s)```(\\w+)\n(.*?)```")
                .matcher(Files.readString(Launched.HOME.resolve("docs/python.md")))
                .results()
                .toList();
        String matrizant = Launched.product().stream()
                .map(word -> "'" + word + "'")
                .collect(joining(" ", "matrizant() { ", " \"$@\"; }\n"));

        assertThat(blocks)
                .extracting(block -> block.group(1))
                .containsExactly("sh", "python", "text", "python", "text");
        Launched.tool(folder, "sh", "-ec", matrizant + blocks.get(0).group(2)).succeeded();
        for (int i = 1; i < blocks.size(); i += 2) {
            assertThat(python(blocks.get(i).group(2)))
                    .isEqualTo(blocks.get(i + 1).group(2));
        }
    }

    @Test
    void parquetHasTheCellsOfCsvWithTheirTypesFromTheCommandAndTheServer() throws Exception {
        Path catalog = Databases.fixture("format-2", folder);
        for (String name : List.of("all.csv", "all.parquet")) {
            Outcome.typed("export --matrizant --multipliers", "--catalog", catalog, "--output", folder.resolve(name))
                    .succeeded();
        }
        Outcome.typed("export --where index=99999", "--catalog", catalog, "--output", folder.resolve("none.parquet"))
                .succeeded();

        try (Launched server = Launched.matrizant(folder, "serve", "--catalog", catalog, "--http-port", 0)) {
            assertThat(python("""
                    import urllib.request
                    import pandas as pd
                    frame = pd.read_parquet("all.parquet")
                    pd.testing.assert_frame_equal(frame, pd.read_csv("all.csv", float_precision="round_trip"), check_dtype=False, check_exact=True)
                    served = urllib.request.build_opener(urllib.request.ProxyHandler({})).open("URL/api/export?format=parquet&matrizant=true&multipliers=true")
                    print(len(frame), frame["index"].dtype, frame.x.dtype, frame.attrs["units"]["x"], frame.jacobi.isna().any())
                    print(len(pd.read_parquet("none.parquet")), served.read() == open("all.parquet", "rb").read())
                    """.replace("URL", server.awaitErr("Serving at (\\S+)"))))
                    .isEqualTo("363 int32 float64 nd True\n0 True\n");
        }
    }
}
