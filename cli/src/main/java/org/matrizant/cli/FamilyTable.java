package org.matrizant.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.trace.Range;
import org.matrizant.coordinator.http.FamilyView;

/** Families as a tree, with their ranges, and why each ended. */
final class FamilyTable {
    private final TextTable table = new TextTable("FAMILY", "ORBITS", "JACOBI", "PERIOD", "FROM", "TO");
    private final Map<String, List<FamilyView>> children = new HashMap<>();

    private FamilyTable() {}

    static void write(Stream<FamilyView> families, Writer out) throws IOException {
        Map<Boolean, List<FamilyView>> isTile = families.collect(Collectors.partitioningBy(FamilyView::tile));
        List<FamilyView> curves = isTile.getOrDefault(false, List.of());
        Set<String> names = curves.stream().map(FamilyView::name).collect(Collectors.toSet());
        FamilyTable tree = new FamilyTable();
        for (FamilyView family : curves) {
            tree.children
                    .computeIfAbsent(
                            names.contains(family.parent()) ? String.valueOf(family.parent()) : "",
                            parent -> new ArrayList<>())
                    .add(family);
        }
        tree.add("", 0);
        List<FamilyView> tiles = isTile.getOrDefault(true, List.of());
        if (!tiles.isEmpty()) {
            tree.table.add(
                    "grid (" + tiles.size() + " tiles)",
                    tiles.stream().mapToLong(FamilyView::orbits).sum(),
                    range(tiles, Quantity.JACOBI),
                    range(tiles, Quantity.PERIOD),
                    "-",
                    "-");
        }
        tree.table.write(out);
        for (FamilyView family : curves) {
            if (family.unlocated() > 0) {
                out.write(family.name() + ": " + family.unlocated()
                        + (family.unlocated() == 1 ? " bifurcation" : " bifurcations")
                        + " could not be located; 'matrizant export --kind unlocated' shows where\n");
            }
        }
    }

    private void add(String parent, int depth) {
        List<FamilyView> families = new ArrayList<>(children.getOrDefault(parent, List.of()));
        families.sort(Comparator.comparingInt(family -> depth == 0 ? 0 : requireNonNullElse(family.birth(), 0)));
        for (FamilyView family : families) {
            table.add(
                    "  ".repeat(depth) + family.name(),
                    family.orbits(),
                    range(List.of(family), Quantity.JACOBI),
                    range(List.of(family), Quantity.PERIOD),
                    family.orbits() == 0 && family.forward() != null ? "-" : ending(family.backward()),
                    ending(family.forward()));
            add(family.name(), depth + 1);
        }
    }

    private static String range(List<FamilyView> families, Quantity quantity) {
        return families.stream()
                .map(family -> family.ranges().get(quantity.label()))
                .filter(Objects::nonNull)
                .reduce(Range::span)
                .map(range -> String.format(
                        Locale.ROOT,
                        Math.max(-range.min(), range.max()) < 1e-3 ? "%.6g..%.6g" : "%.6f..%.6f",
                        range.min(),
                        range.max()))
                .orElse("-");
    }

    private static String ending(FamilyView.@Nullable End end) {
        return end == null ? "open" : end.reason() + " (" + end.detail() + ")";
    }
}
