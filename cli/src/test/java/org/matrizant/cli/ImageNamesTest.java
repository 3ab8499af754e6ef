package org.matrizant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Buildah and podman, as they are installed, resolve no name that lacks its registry. */
class ImageNamesTest {
    @ParameterizedTest
    @ValueSource(strings = {"Containerfile", "compose.yaml"})
    void eachImageThatIsPulledNamesItsRegistry(String file) throws IOException {
        String text = Files.readString(Launched.HOME.resolve("deploy").resolve(file));

        assertThat(Pattern.compile("(?:_IMAGE=|image: )(\\S+:\\S+)")
                        .matcher(text)
                        .results()
                        .map(image -> image.group(1)))
                .hasSizeGreaterThan(1)
                .allMatch(name -> name.matches("\\w+\\.\\w+/.+"));
    }
}
