package org.matrizant.catalog;

import java.util.List;

/**
 * The manifolds, connections, tori or trajectories that are removed from a campaign.
 *
 * @param results the items that they have stored
 */
public record TaskRemoval(String campaign, String kind, List<String> names, long results) {
    public TaskRemoval {
        names = List.copyOf(names);
    }
}
