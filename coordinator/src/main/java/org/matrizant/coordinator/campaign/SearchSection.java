package org.matrizant.coordinator.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.matrizant.catalog.NamedFamily;
import org.matrizant.catalog.input.internal.Dimension;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.search.Scan;
import org.matrizant.continuation.start.GridStart;
import org.matrizant.continuation.trace.Range;
import org.matrizant.dynamics.model.SystemDefinition;

/** Reads {@code search}, as the tiles of its grid. The families that a tile finds have its settings. */
final class SearchSection {
    private static final int CELLS_PER_TILE = 8192;
    private static final int MAX_STARTS = 1_000_000;
    private static final int MAX_CROSSINGS = 40;

    private SearchSection() {}

    static List<NamedFamily> read(Value value, SystemDefinition system) {
        Value.Keys keys = value.keys("x", "jacobi", "crossings", "period", "continue", "step", "until");
        if (!Scan.suits(system)) {
            throw value.refusal("this needs the model cr3bp, hill or planar, and symmetry about the x-axis");
        }
        Axis x = Axis.read(keys.need("x"), 2, MAX_STARTS, false, end -> end.amount(Dimension.LENGTH, system));
        Axis jacobi = Axis.read(
                keys.need("jacobi"), 1, CampaignFile.MAX_FAMILIES, false, end -> end.amount(Dimension.ENERGY, system));
        int crossings = keys.get("crossings")
                .map(given -> given.integer(1, MAX_CROSSINGS))
                .orElse(1);
        double period = keys.get("period")
                .map(given -> given.amount(Dimension.TIME, system, 1e-6, 1e4))
                .orElse(2 * Math.PI * Math.max(2, crossings));
        boolean followed = keys.get("continue").map(Value::flag).orElse(true);
        int cells = 2 * (x.count() - 1);
        int parts = (cells + CELLS_PER_TILE - 1) / CELLS_PER_TILE;
        if ((long) parts * jacobi.count() > CampaignFile.MAX_FAMILIES) {
            throw value.refusal(
                    "the grid has more than " + CampaignFile.MAX_FAMILIES + " tiles of " + CELLS_PER_TILE + " cells");
        }
        Range rows = jacobi.count() == 1
                ? Range.ALL
                : new Range(Math.min(jacobi.from(), jacobi.to()) - 1e-9, Math.max(jacobi.from(), jacobi.to()) + 1e-9);
        String name = "grid-%0" + String.valueOf(parts * jacobi.count() - 1).length() + "d";
        List<NamedFamily> tiles = new ArrayList<>();
        for (int row = 0; row < jacobi.count(); row++) {
            for (int first = 0; first < cells; first += CELLS_PER_TILE) {
                GridStart grid = new GridStart(
                        jacobi.at(row),
                        x.from(),
                        x.to(),
                        x.count(),
                        first,
                        Math.min(cells, first + CELLS_PER_TILE),
                        crossings,
                        period,
                        followed);
                Family tile = FamilySection.configured(Family.of(system, grid), keys);
                tiles.add(new NamedFamily(
                        String.format(Locale.ROOT, name, tiles.size()),
                        tile.limits().ranges().containsKey(Quantity.JACOBI)
                                ? tile
                                : tile.until(tile.limits().with(Quantity.JACOBI, rows))));
            }
        }
        return tiles;
    }
}
