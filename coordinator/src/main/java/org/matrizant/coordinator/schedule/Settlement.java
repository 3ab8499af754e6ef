package org.matrizant.coordinator.schedule;

import java.util.List;
import java.util.Set;
import org.matrizant.catalog.Commit;
import org.matrizant.catalog.EndId;
import org.matrizant.catalog.OpenEnd;

/**
 * What one visit to the catalog found.
 *
 * @param offered the commits that were tried
 * @param stored the ends of those that were taken
 * @param running the campaigns to work on
 * @param loaded open ends that were not known
 */
public record Settlement(List<Commit> offered, Set<EndId> stored, Set<String> running, List<OpenEnd> loaded) {}
