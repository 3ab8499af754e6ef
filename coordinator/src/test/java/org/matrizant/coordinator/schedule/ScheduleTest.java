package org.matrizant.coordinator.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.matrizant.catalog.Commit;
import org.matrizant.catalog.EndId;
import org.matrizant.catalog.NamedFamily;
import org.matrizant.catalog.OpenEnd;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.shooting.Effort;
import org.matrizant.continuation.start.BuiltIn;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Segment;
import org.matrizant.continuation.trace.Side;
import org.matrizant.dynamics.model.NamedSystem;
import org.matrizant.protocol.Ticket;

class ScheduleTest {
    private static final NamedFamily FAMILY =
            new NamedFamily("f", Family.of(NamedSystem.EARTH_MOON.definition(), new BuiltIn("dro")));
    private static final int SEGMENTS = 5;

    private static OpenEnd end(long family, long sequence, String campaign) {
        return new OpenEnd(new EndId(family, Side.FORWARD), sequence, campaign, FAMILY, null);
    }

    /** A function of the ticket alone, as a worker's answer is. */
    private static Segment result(Ticket ticket) {
        Ending last = ticket.sequence() == SEGMENTS - 1 ? new Ending(Ending.Reason.CLOSED, "") : null;
        return new Segment((int) ticket.sequence(), List.of(), null, last, Effort.NONE);
    }

    private static Schedule holding(List<OpenEnd> ends) {
        return Schedule.EMPTY.settled(new Settlement(
                List.of(), Set.of(), ends.stream().map(OpenEnd::campaign).collect(Collectors.toSet()), ends));
    }

    /** A coordinator, three workers, a catalog, and a network that loses, repeats and reorders. */
    private static final class World {
        final Random random;
        final List<Runnable> network = new ArrayList<>();
        final Map<Long, List<Segment>> catalog = new TreeMap<>();
        final Map<String, List<Ticket>> hands = new TreeMap<>();
        Schedule schedule = Schedule.EMPTY;
        double trouble;
        long now;

        World(long seed, double trouble) {
            this.random = new Random(seed);
            this.trouble = trouble;
            LongStream.range(0, 12).forEach(family -> catalog.put(family, new ArrayList<>()));
            Stream.of("a", "b", "c").forEach(worker -> hands.put(worker, new ArrayList<>()));
        }

        void send(Runnable message) {
            for (boolean again = random.nextDouble() >= trouble; again; again = random.nextDouble() < trouble) {
                network.add(message);
            }
        }

        void step() {
            now += 20;
            String worker = List.copyOf(hands.keySet()).get(random.nextInt(hands.size()));
            List<Ticket> hand = hands.get(worker);
            int choice = random.nextInt(10);
            if (choice < 5 && !network.isEmpty()) {
                network.remove(random.nextInt(network.size())).run();
            } else if (choice < 7 && !hand.isEmpty()) {
                Ticket ticket = hand.remove(0);
                send(() -> schedule = schedule.answered(worker, ticket, result(ticket)));
            } else if (choice == 7) {
                List<Ticket> held = List.copyOf(hand);
                send(() -> schedule = schedule.pulled(worker, 1, 2, held, now));
            } else if (choice == 8) {
                visit();
            } else if (random.nextDouble() < trouble / 50) {
                schedule = Schedule.EMPTY; // another coordinator takes over, and gets the old one's mail
            }
            Schedule.Dispatch dispatch = schedule.expired(now).dispatch(now);
            schedule = dispatch.schedule();
            dispatch.assignments()
                    .forEach(work -> send(() -> hands.get(work.worker()).add(work.ticket())));
        }

        void visit() {
            Set<EndId> stored = new HashSet<>();
            for (Commit commit : schedule.commits()) {
                List<Segment> segments = catalog.get(commit.from().id().family());
                if (segments.size() == commit.from().sequence()) {
                    segments.add(commit.segment());
                    stored.add(commit.from().id());
                }
            }
            List<OpenEnd> loaded = catalog.entrySet().stream()
                    .filter(family -> family.getValue().size() < SEGMENTS)
                    .map(family -> end(family.getKey(), family.getValue().size(), "c" + family.getKey() % 2))
                    .filter(end -> !schedule.known().contains(end.id()))
                    .toList();
            schedule = schedule.settled(new Settlement(schedule.commits(), stored, Set.of("c0", "c1"), loaded));
        }
    }

    @Property(tries = 150, seed = "1966")
    void everySegmentIsStoredOnceAndInOrderWhateverTheNetworkDoes(
            @ForAll long seed, @ForAll @DoubleRange(max = 0.4) double trouble) {
        World world = new World(seed, trouble);
        for (int step = 0; step < 3000; step++) {
            world.trouble = step < 1200 ? trouble : 0;
            world.step();
            Schedule schedule = world.schedule;
            assertThat(schedule.workers().values().stream()
                            .allMatch(hand -> hand.leases().size() <= 2))
                    .isTrue();
            assertThat(schedule.ready() + schedule.commits().size())
                    .isLessThanOrEqualTo(schedule.known().size());
        }
        world.catalog.forEach((family, segments) -> assertThat(segments)
                .isEqualTo(LongStream.range(0, SEGMENTS)
                        .mapToObj(sequence -> result(new Ticket(family, Side.FORWARD, sequence)))
                        .toList()));
        assertThat(world.schedule.known()).isEmpty();
    }

    @Test
    void workThatKillsWorkersFailsOnlyItsOwnFamily() {
        Schedule schedule = holding(List.of(end(0, 0, "c"), end(1, 0, "c")));
        for (int life = 0; life < 10; life++) {
            String worker = "w" + life;
            Schedule.Dispatch dispatch =
                    schedule.pulled(worker, 1, 2, List.of(), 0).dispatch(0);
            schedule = dispatch.schedule();
            if (dispatch.assignments().stream().noneMatch(work -> work.ticket().family() == 0)) {
                for (Schedule.Assignment work : dispatch.assignments()) {
                    schedule = schedule.answered(worker, work.ticket(), result(work.ticket()));
                }
            }
            schedule = schedule.lost(worker);
        }
        assertThat(schedule.commits())
                .extracting(commit ->
                        commit.from().id().family() + " " + commit.segment().ending())
                .containsExactlyInAnyOrder(
                        "0 failed (4 workers in turn were lost while computing its next orbits)", "1 null");
    }

    @Test
    void aSmallCampaignGetsAsManyWorkersAsALargeOne() {
        Schedule schedule = holding(LongStream.range(0, 104)
                .mapToObj(family -> end(family, 0, family < 100 ? "large" : "small"))
                .toList());
        assertThat(schedule.pulled("w", 4, 8, List.of(), 0).dispatch(0).assignments())
                .hasSize(8)
                .filteredOn(work -> work.end().campaign().equals("small"))
                .hasSize(4);
    }

    @Test
    void nothingIsGivenOutWhileTheCatalogIsBehind() {
        Schedule schedule = holding(LongStream.range(0, 1000)
                        .mapToObj(family -> end(family, 0, "c"))
                        .toList())
                .pulled("w", 1, 2, List.of(), 0);
        for (int round = 0; round < 500; round++) {
            Schedule.Dispatch dispatch = schedule.dispatch(0);
            schedule = dispatch.schedule();
            for (Schedule.Assignment work : dispatch.assignments()) {
                schedule = schedule.answered("w", work.ticket(), result(work.ticket()));
            }
        }
        assertThat(schedule.commits()).hasSize(Schedule.MOST_ANSWERED);
    }
}
