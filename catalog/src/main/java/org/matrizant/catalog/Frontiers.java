package org.matrizant.catalog;

import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.internal.EndStore;
import org.matrizant.catalog.internal.Json;
import org.matrizant.catalog.internal.OrbitFilter;
import org.matrizant.catalog.internal.PackedSegment;
import org.matrizant.catalog.internal.Store;
import org.matrizant.continuation.search.internal.Tile;
import org.matrizant.continuation.start.GridStart;
import org.matrizant.continuation.trace.Frontier;
import org.matrizant.continuation.trace.Segment;

/** The open ends of families, for a program that computes a campaign by itself. */
public final class Frontiers {
    private final Store store;

    Frontiers(Store store) {
        this.store = store;
    }

    /** The first open ends of a campaign, oldest family first. */
    public List<EndId> open(Campaigns.Running campaign, int most) {
        return store.ends().open(campaign.id(), most).stream()
                .map(key -> new EndId(key.family(), key.side()))
                .toList();
    }

    /** Those of these ends that are still open. */
    public List<OpenEnd> load(Campaigns.Running campaign, List<EndId> ids) {
        return store.ends().load(ids.stream().map(Frontiers::key).toList()).stream()
                .map(end -> new OpenEnd(
                        new EndId(end.key().family(), end.key().side()),
                        end.sequence(),
                        campaign.name(),
                        new NamedFamily(end.name(), end.family()),
                        frontier(end)))
                .toList();
    }

    private static EndStore.Key key(EndId id) {
        return new EndStore.Key(id.family(), id.side());
    }

    private @Nullable Frontier frontier(EndStore.Open end) {
        String checkpoint = end.checkpoint();
        if (checkpoint == null) {
            return null;
        }
        try {
            if (!(end.family().start() instanceof GridStart)) {
                return Json.read(checkpoint, Frontier.class);
            }
            // A frontier needs an orbit. A tile that has found none yet loses nothing by beginning again.
            Tile.Cursor cursor = Json.readCursor(checkpoint);
            return store.orbits(end.key().family(), end.name(), OrbitFilter.ALL).among(List.of(0)).stream()
                    .map(first -> cursor.asFrontier(
                            end.family().solverAt(first.orbit()).revive(first.orbit())))
                    .findFirst()
                    .orElse(null);
        } catch (SQLException e) {
            throw store.database().explain(e);
        }
    }

    /**
     * Stores each segment's orbits with its new frontier, and this program's numerics version with its campaign, all in
     * one transaction. A segment whose end has moved on, or whose campaign is not running, changes nothing.
     *
     * @return those that were stored
     */
    public List<Commit> commit(List<Commit> commits) {
        return store.ends().commit(commits.stream().map(Frontiers::advance).toList()).stream()
                .mapToObj(commits::get)
                .toList();
    }

    private static EndStore.Advance advance(Commit commit) {
        OpenEnd from = commit.from();
        Segment segment = commit.segment();
        return new EndStore.Advance(
                key(from.id()),
                from.sequence(),
                from.campaign(),
                PackedSegment.of(from.id().side(), segment.before(), segment.orbits(), segment.ending()),
                segment.frontier() == null ? null : Json.write(segment.frontier()));
    }
}
