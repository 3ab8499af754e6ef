package org.matrizant.cli;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.coordinator.campaign.Presets;
import org.matrizant.dynamics.model.SystemDefinition;
import picocli.CommandLine.Option;

/** A system, named on the command line. */
final class SystemOptions {
    @Option(names = "--system", paramLabel = "S", description = "A named system; 'matrizant systems' lists them.")
    @Nullable
    String name;

    @Option(
            names = "--mu",
            paramLabel = "M",
            description = "The mass ratio of the restricted problem, in place of --system.")
    @Nullable
    Double mu;

    boolean isGiven() {
        return name != null || mu != null;
    }

    SystemDefinition definition() {
        if (name != null && mu != null) {
            throw new BadInput("give --system or --mu, not both");
        }
        return mu == null
                ? Presets.system(requireNonNull(name))
                : new SystemDefinition.Restricted(Presets.massRatio(mu), false);
    }

    String label() {
        return name != null ? name : "mu-" + mu;
    }
}
