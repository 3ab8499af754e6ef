package org.matrizant.coordinator.plan;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.matrizant.catalog.Branching;
import org.matrizant.catalog.Campaigns;
import org.matrizant.catalog.Catalog;
import org.matrizant.catalog.Change;
import org.matrizant.catalog.FamilyState;
import org.matrizant.catalog.Orbits;
import org.matrizant.catalog.Selection;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.shooting.Vary;

/** Takes a campaign from one generation of families to the next. */
public final class Planner {
    private final Catalog catalog;

    public Planner(Catalog catalog) {
        this.catalog = catalog;
    }

    /** Takes one step for a campaign with no open end, and returns whether that has finished it. */
    public boolean step(Campaigns.Running campaign) {
        Branching branching =
                catalog.campaigns().definition(campaign.name()).orElseThrow().branches();
        List<StoredFamily> families = catalog.families()
                .matching(Selection.ofCampaign(campaign.name()))
                .sorted(Comparator.comparingLong(StoredFamily::id))
                .toList();
        if (families.stream().anyMatch(family -> family.state() == FamilyState.OPEN)) {
            return false;
        }
        Set<String> taken = new HashSet<>(catalog.plans().dropped(campaign));
        families.forEach(family -> taken.add(family.name()));
        Orbits orbits = catalog.orbits();
        Collection<List<StoredFamily>> groups = families.stream()
                .collect(Collectors.groupingBy(Planner::equations, LinkedHashMap::new, Collectors.toList()))
                .values();
        List<Function<List<StoredFamily>, List<Change>>> steps = List.of(
                group -> new Duplicates(orbits, group).changes(),
                group -> Branches.widened(group, branching),
                group -> Branches.planned(orbits, group, branching, taken),
                group -> Finds.planned(orbits, group, taken));
        for (Function<List<StoredFamily>, List<Change>> step : steps) {
            List<Change> changes =
                    groups.stream().map(step).flatMap(List::stream).toList();
            if (!changes.isEmpty()) {
                catalog.plans().apply(campaign, changes);
                return false;
            }
        }
        return catalog.plans()
                        .apply(
                                campaign,
                                groups.stream()
                                        .flatMap(group -> Joins.named(orbits, group).stream())
                                        .toList())
                && catalog.campaigns()
                        .finish(new Campaigns.Running(campaign.id(), campaign.name(), campaign.revision() + 1));
    }

    /** Families can share an orbit only when this is equal. */
    private static List<Object> equations(StoredFamily stored) {
        Family family = stored.family();
        Vary vary = family.vary();
        return vary == null
                ? List.of(family.system())
                : List.of(family.system().with(vary.parameter(), vary.to()), vary);
    }
}
