package org.matrizant.cli;

import java.util.ArrayList;
import java.util.List;
import org.matrizant.catalog.export.internal.Request;
import org.matrizant.catalog.export.internal.Viewpoint;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which of a catalog's orbits a command is about. */
final class SelectionOptions {
    @Option(names = "--campaign", paramLabel = "C", description = "Only this campaign; may be repeated.")
    List<String> campaigns = new ArrayList<>();

    @Mixin
    SystemOptions system = new SystemOptions();

    @Option(
            names = "--family",
            paramLabel = "F",
            description =
                    "Only this family, those whose names begin with F and a hyphen, or those that words such as 'L2 halo' mean; may be repeated.")
    List<String> families = new ArrayList<>();

    @Mixin
    OrbitOptions orbits = new OrbitOptions();

    Request request(Viewpoint viewpoint) {
        return orbits.request(campaigns, families, system.isGiven() ? system.definition() : null, viewpoint);
    }
}
