package org.matrizant.coordinator.work.structure;

import java.util.Comparator;
import java.util.List;
import org.matrizant.catalog.Catalog;

/**
 * A manifold, a search for connections or a family of tori, as it is listed.
 *
 * @param state {@code waiting} for the families, {@code open}, {@code done}, {@code failed} or {@code refused}
 * @param results in words
 * @param notes why it has ended or is refused, and what it may lack
 */
public record StructureView(
        String campaign, String kind, String name, String state, String results, List<String> notes) {
    /** All of some campaigns, or of all for an empty list. */
    public static List<StructureView> all(Catalog catalog, List<String> campaigns) {
        return Structure.all().stream()
                .flatMap(kind -> Stored.all(kind, catalog, campaigns).stream())
                .map(Stored::view)
                .sorted(Comparator.comparing(StructureView::campaign))
                .toList();
    }
}
