package org.matrizant.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Campaign;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.coordinator.campaign.CampaignFile;
import org.matrizant.coordinator.campaign.Presets;
import org.matrizant.dynamics.model.SystemDefinition;
import picocli.CommandLine.Option;

/** A system, named on the command line. */
final class SystemOptions {
    @Option(
            names = "--system",
            paramLabel = "S",
            description =
                    "A named system ('matrizant systems' lists them), hill, a campaign file that has the system, or the system as such a file writes it, in braces.")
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
        if (mu != null) {
            return new SystemDefinition.Restricted(Presets.massRatio(mu), false);
        }
        String text = requireNonNull(name).strip();
        if (text.startsWith("{")) {
            return CampaignFile.system("--system", text);
        }
        return isFile(text) ? CampaignFile.system(Path.of(text)) : Presets.systemOrHill(text);
    }

    /** By its spelling alone, so that a file in the present folder cannot take the place of a named system. */
    private static boolean isFile(String text) {
        return text.contains(".") || text.contains("/");
    }

    /** A campaign of its built-in families. */
    Campaign campaign(String campaign, List<String> families) {
        SystemDefinition definition = definition();
        return new Campaign(Names.checked(campaign), definition, List.of())
                .adding(families.stream()
                        .flatMap(family -> Presets.families(family, definition).stream())
                        .toList());
    }

    String label() {
        if (name == null) {
            return "mu-" + mu;
        }
        if (name.strip().startsWith("{")) {
            return "system";
        }
        return isFile(name)
                ? name.replaceFirst(".*/", "").replaceFirst("\\.[^.]*$", "")
                : Presets.isHill(name) ? "hill" : Presets.named(name).label();
    }
}
