package org.matrizant.catalog;

import org.jspecify.annotations.Nullable;

/**
 * Where a family comes from.
 *
 * @param parent the family that it leaves, or the tile of a search that has found it
 * @param birth the index there of the orbit at which it starts
 * @param generation how many branchings lie between it and a family that was asked for or found
 * @param planned whether the coordinator has added it, and not the user
 */
public record Lineage(@Nullable String parent, int birth, int generation, boolean planned) {
    public static final Lineage ASKED = new Lineage(null, 0, 0, false);
}
