package org.matrizant.coordinator.work.orbits;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.pekko.util.ByteString;
import org.matrizant.catalog.Campaigns;
import org.matrizant.catalog.internal.EndStore;
import org.matrizant.catalog.internal.Json;
import org.matrizant.catalog.internal.PackedSegment;
import org.matrizant.catalog.internal.Store;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.search.internal.Tile;
import org.matrizant.continuation.start.GridStart;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Side;
import org.matrizant.coordinator.metrics.ConvergenceReport;
import org.matrizant.coordinator.metrics.Metrics;
import org.matrizant.coordinator.schedule.Answer;
import org.matrizant.coordinator.schedule.Task;
import org.matrizant.coordinator.schedule.TaskId;
import org.matrizant.coordinator.work.Ledger;
import org.matrizant.protocol.Result;
import org.matrizant.protocol.Ticket;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The open ends of families and the tiles of searches, whose orbits the catalog stores alike. */
public final class EndLedger implements Ledger {
    private static final Logger LOG = LoggerFactory.getLogger(EndLedger.class);
    private static final FamilyEnd FAMILY = new FamilyEnd();
    private static final TileSearch TILE = new TileSearch();

    /** Hears of each family whose rows may have changed. */
    public interface Listener {
        void changed(String campaign, long family);
    }

    private final Store store;
    private final Metrics metrics;
    private final Listener listener;

    public EndLedger(Store store, Metrics metrics, Listener listener) {
        this.store = store;
        this.metrics = metrics;
        this.listener = listener;
    }

    @Override
    public boolean keeps(String kind) {
        return kind.equals(FamilyEnd.NAME) || kind.equals(TileSearch.NAME);
    }

    private static long number(EndStore.Key end) {
        return 2 * end.family() + (end.side() == Side.FORWARD ? 1 : 0);
    }

    private static EndStore.Key end(Ticket ticket) {
        return new EndStore.Key(ticket.key() / 2, ticket.key() % 2 == 1 ? Side.FORWARD : Side.BACKWARD);
    }

    @Override
    public List<Task> open(Campaigns.Running campaign, Set<TaskId> known, int most) {
        if (most == 0) {
            return List.of();
        }
        List<EndStore.Key> unknown = store.ends().open(campaign.id(), known.size() + most).stream()
                .filter(end -> !known.contains(new TaskId(FamilyEnd.NAME, number(end)))
                        && !known.contains(new TaskId(TileSearch.NAME, number(end))))
                .limit(most)
                .toList();
        return unknown.isEmpty()
                ? List.of()
                : store.ends().load(unknown).stream()
                        .map(end -> task(campaign, end))
                        .toList();
    }

    private Task task(Campaigns.Running campaign, EndStore.Open end) {
        Family family = end.family();
        String checkpoint = end.checkpoint();
        String kind = FamilyEnd.NAME;
        byte[] definition;
        if (family.start() instanceof GridStart) {
            kind = TileSearch.NAME;
            definition = TILE.definitions().write(TileSearch.Definition.of(family));
            checkpoint = checkpoint == null ? null : Json.write(cursor(checkpoint));
        } else {
            definition = FAMILY.definitions()
                    .write(new FamilyEnd.Definition(family, end.key().side(), end.planned()));
        }
        return new Task(
                new Ticket(kind, number(end.key()), end.sequence()),
                campaign.name(),
                end.name(),
                ByteString.fromArrayUnsafe(definition),
                checkpoint == null ? null : ByteString.fromArrayUnsafe(checkpoint.getBytes(UTF_8)),
                false);
    }

    private Tile.Cursor cursor(String stored) {
        try {
            return Json.readCursor(stored);
        } catch (SQLException e) {
            throw store.database().explain(e);
        }
    }

    @Override
    public BitSet commit(List<Answer> answers) {
        List<EndStore.Advance> advances = new ArrayList<>();
        Map<Integer, ConvergenceReport> reports = new HashMap<>();
        for (Answer answer : answers) {
            Result result = answer.result();
            EndStore.Key end = end(answer.task().ticket());
            PackedSegment segment;
            if (result.failure() == null) {
                Yield given = Yield.FORM.read(result.items().get(0).toArrayUnsafe());
                reports.put(advances.size(), given.report());
                segment = given.segment();
            } else {
                segment = PackedSegment.of(end.side(), 0, List.of(), Ending.of(Ending.Reason.FAILED, result.failure()));
            }
            ByteString checkpoint = result.checkpoint();
            advances.add(new EndStore.Advance(
                    end,
                    answer.task().ticket().sequence(),
                    answer.task().campaign(),
                    segment,
                    checkpoint == null ? null : checkpoint.utf8String()));
        }
        BitSet stored = store.ends().commit(advances);
        reports.forEach((i, report) -> metrics.computed(report, stored.get(i)));
        advances.forEach(
                advance -> listener.changed(advance.campaign(), advance.key().family()));
        stored.stream().forEach(i -> log(answers.get(i).task(), advances.get(i)));
        return stored;
    }

    private static void log(Task task, EndStore.Advance advance) {
        Ending ending = advance.segment().ending();
        if (ending != null) {
            LOG.atInfo()
                    .addKeyValue("campaign", task.campaign())
                    .addKeyValue("family", task.name())
                    .log("The {} side has ended: {}", advance.key().side().label(), ending);
        }
    }
}
