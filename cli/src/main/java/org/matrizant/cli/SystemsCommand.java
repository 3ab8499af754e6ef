package org.matrizant.cli;

import java.io.IOException;
import org.matrizant.catalog.input.Numbers;
import org.matrizant.dynamics.model.NamedSystem;
import picocli.CommandLine.Command;

/** Lists the named systems. */
@Command(
        name = "systems",
        description = "Lists the named systems, with their mass ratios and units.",
        footer = "  matrizant systems")
final class SystemsCommand implements Action {
    @Override
    public int run(Streams streams) throws IOException {
        TextTable table = new TextTable("SYSTEM", "MU", "LENGTH UNIT (km)", "TIME UNIT (s)", "SECONDARY'S RADIUS (km)");
        for (NamedSystem system : NamedSystem.values()) {
            table.add(
                    system.label(),
                    system.mu(),
                    Numbers.plain(system.scale().length()),
                    Numbers.plain(system.scale().time()),
                    Numbers.plain(system.scale().secondaryRadius()));
        }
        table.write(streams.out());
        return Main.DONE;
    }
}
