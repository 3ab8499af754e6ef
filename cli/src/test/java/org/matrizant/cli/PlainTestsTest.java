package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The checks have all that any test needs, so they would not show one that fails with only a JDK. */
class PlainTestsTest {
    private static final Pattern NEEDS_MORE = Pattern.compile("Launched\\.(SHARED|tools\\()|python[3]");

    @Test
    void aClassThatNeedsMoreHasTheTag() throws IOException {
        List<Path> tests;
        try (Stream<Path> files = Files.walk(Path.of("src/test/java"))) {
            tests = files.filter(file -> file.toString().matches(".*(Test|IT)\\.java"))
                    .toList();
        }

        assertThat(tests).isNotEmpty().allSatisfy(test -> {
            String source = Files.readString(test);
            assertThat(NEEDS_MORE.matcher(source).find() && !source.contains("@Tag(\"external\")"))
                    .as("%s lacks the tag", test.getFileName())
                    .isFalse();
        });
    }
}
