package org.matrizant.catalog;

import java.util.List;

/**
 * What is removed from a catalog.
 *
 * @param whole whether the campaign itself goes
 */
public record Removal(String campaign, boolean whole, List<String> families, long orbits) {
    public Removal {
        families = List.copyOf(families);
    }
}
