package org.matrizant.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.matrizant.catalog.Selection;
import org.matrizant.continuation.orbit.Kind;
import picocli.CommandLine.Option;

/** Which orbits a command is about. */
final class SelectionOptions {
    @Option(names = "--campaign", paramLabel = "C", description = "Only this campaign; may be repeated.")
    List<String> campaigns = new ArrayList<>();

    @Option(
            names = "--family",
            paramLabel = "F",
            description = "Only this family, or those whose names begin with F and a hyphen; may be repeated.")
    List<String> families = new ArrayList<>();

    @Option(
            names = "--kind",
            paramLabel = "K",
            split = ",",
            description = "Only orbits of these kinds, such as fold or branch.")
    List<Kind> kinds = new ArrayList<>();

    Selection selection() {
        return new Selection(campaigns, families, Set.copyOf(kinds), Map.of());
    }
}
