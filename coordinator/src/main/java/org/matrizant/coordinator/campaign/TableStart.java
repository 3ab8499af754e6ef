package org.matrizant.coordinator.campaign;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.NamedFamily;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.OrbitFile;
import org.matrizant.catalog.input.OrbitRow;
import org.matrizant.catalog.input.TextFile;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.shooting.Solver;
import org.matrizant.continuation.start.GuessStart;
import org.matrizant.continuation.start.NearReturn;
import org.matrizant.dynamics.model.SystemDefinition;

/** Reads a {@code start} that is a table of orbits. */
final class TableStart {
    /** Of a longer table, so many rows are taken, evenly spread. */
    private static final int MOST_ROWS = 200;

    private final @Nullable Path campaign;

    TableStart(@Nullable Path campaign) {
        this.campaign = campaign;
    }

    static String text(Value file, Path campaign) {
        return file.checking(() -> TextFile.read(campaign.resolveSibling(file.text()), OrbitFile.MAX_BYTES));
    }

    /** The first row starts the family with this name. A later one starts another, unless it lies on one before it. */
    List<NamedFamily> families(String name, Value start, SystemDefinition system) {
        Value.Keys keys = start.keys(start.keys().has("file") ? "file" : "table", "row");
        Value given = keys.need(keys.has("file") ? "file" : "table");
        if (keys.has("file") && campaign == null) {
            throw given.refusal(
                    "a server reads no files; 'matrizant submit' sends them along, or write the text under 'table'");
        }
        String text = campaign != null && keys.has("file") ? text(given, campaign) : given.text();
        List<OrbitRow> rows = given.checking(() -> {
            OrbitFile table = OrbitFile.parse(keys.has("file") ? given.text() : "its text", text);
            return table.rows(system, bad -> {
                throw new BadInput(bad);
            });
        });
        if (keys.has("row")) {
            return List.of(family(name, rows.get(keys.need("row").integer(1, rows.size()) - 1), given, system, false));
        }
        int count = Math.min(MOST_ROWS, rows.size());
        return IntStream.range(0, count)
                .map(i -> (int) ((rows.size() - 1L) * i / Math.max(1, count - 1)))
                .mapToObj(i -> family(i == 0 ? name : name + "-row-" + (i + 1), rows.get(i), given, system, i > 0))
                .toList();
    }

    private static NamedFamily family(
            String name, OrbitRow row, Value given, SystemDefinition system, boolean tentative) {
        double period = Double.isNaN(row.period())
                ? NearReturn.times(new Solver(system.model()), row.state()).stream()
                        .findFirst()
                        .orElseThrow(() -> given.refusal(row.place() + ": " + NearReturn.NONE))
                : row.period();
        return new NamedFamily(name, Family.of(system, new GuessStart(row.state(), period)), tentative);
    }
}
