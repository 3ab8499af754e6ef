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
import org.apache.pekko.util.ByteString;
import org.junit.jupiter.api.Test;
import org.matrizant.protocol.Result;
import org.matrizant.protocol.Ticket;

class ScheduleTest {
    private static final int SEGMENTS = 5;

    private static Task task(long key, long sequence, String campaign) {
        return new Task(
                new Ticket("kind", key, sequence),
                campaign,
                "t",
                ByteString.emptyByteString(),
                checkpoint(sequence),
                false);
    }

    private static ByteString checkpoint(long sequence) {
        return sequence == 0 ? null : ByteString.fromString("before " + sequence);
    }

    /** A function of the order alone, as a worker's answer is. */
    private static Result result(Task task) {
        long sequence = task.ticket().sequence();
        assertThat(task.checkpoint()).isEqualTo(checkpoint(sequence));
        return new Result(
                List.of(ByteString.fromString(task.ticket().toString())),
                checkpoint(sequence + 1),
                sequence == SEGMENTS - 1,
                null);
    }

    private static Schedule holding(List<Task> tasks) {
        return Schedule.EMPTY.settled(new Settlement(
                List.of(), Set.of(), tasks.stream().map(Task::campaign).collect(Collectors.toSet()), tasks));
    }

    /** A coordinator, three workers, a catalog, and a network that loses, repeats and reorders. */
    private static final class World {
        final Random random;
        final List<Runnable> network = new ArrayList<>();
        final Map<Long, List<Result>> catalog = new TreeMap<>();
        final Map<String, List<Task>> hands = new TreeMap<>();
        Schedule schedule = Schedule.EMPTY;
        Schedule visiting;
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
            List<Task> hand = hands.get(worker);
            int choice = random.nextInt(10);
            if (choice < 5 && !network.isEmpty()) {
                network.remove(random.nextInt(network.size())).run();
            } else if (choice < 7 && !hand.isEmpty()) {
                Task task = hand.remove(0);
                send(() -> schedule = schedule.answered(worker, task.ticket(), result(task)));
            } else if (choice == 7) {
                List<Ticket> held = hand.stream().map(Task::ticket).toList();
                send(() -> schedule = schedule.pulled(worker, 1, 2, held, now));
            } else if (choice == 8) {
                visit();
            } else if (random.nextDouble() < trouble / 50) {
                // Another coordinator takes over, and gets the old one's mail. The old one's visit may yet store
                // something.
                Schedule old = schedule;
                network.add(() -> visited(old));
                schedule = Schedule.EMPTY;
                visiting = null;
            }
            Schedule.Dispatch dispatch = schedule.expired(now).dispatch(now);
            schedule = dispatch.schedule();
            dispatch.assignments()
                    .forEach(work -> send(() -> hands.get(work.worker()).add(work.task())));
        }

        /** Answers go on coming between a visit's beginning and its end. */
        void visit() {
            if (visiting != null) {
                schedule = schedule.settled(visited(visiting));
            }
            visiting = visiting == null ? schedule : null;
        }

        Settlement visited(Schedule snapshot) {
            Set<TaskId> refused = new HashSet<>();
            for (Answer answer : snapshot.answers()) {
                List<Result> segments = catalog.get(answer.task().id().key());
                if (segments.size() == answer.task().ticket().sequence()) {
                    segments.add(answer.result());
                } else {
                    refused.add(answer.task().id());
                }
            }
            List<Task> loaded = catalog.entrySet().stream()
                    .filter(stored -> stored.getValue().size() < SEGMENTS)
                    .map(stored -> task(stored.getKey(), stored.getValue().size(), "c" + stored.getKey() % 2))
                    .filter(task -> !snapshot.known().contains(task.id()))
                    .toList();
            return new Settlement(snapshot.answers(), refused, Set.of("c0", "c1"), loaded);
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
            assertThat(schedule.ready()).isLessThanOrEqualTo(schedule.known().size());
        }
        world.catalog.forEach((family, segments) -> assertThat(segments)
                .isEqualTo(LongStream.range(0, SEGMENTS)
                        .mapToObj(sequence -> result(task(family, sequence, "c")))
                        .toList()));
        assertThat(world.schedule.known()).isEmpty();
    }

    @Test
    void workThatKillsWorkersFailsOnlyItself() {
        Schedule schedule = holding(List.of(task(0, 0, "c"), task(1, SEGMENTS - 1, "c")));
        for (int life = 0; life < 10; life++) {
            String worker = "w" + life;
            Schedule.Dispatch dispatch =
                    schedule.pulled(worker, 1, 2, List.of(), 0).dispatch(0);
            schedule = dispatch.schedule();
            if (dispatch.assignments().stream()
                    .noneMatch(work -> work.task().id().key() == 0)) {
                for (Schedule.Assignment work : dispatch.assignments()) {
                    schedule = schedule.answered(worker, work.task().ticket(), result(work.task()));
                }
            }
            schedule = schedule.lost(worker);
        }
        assertThat(schedule.answers())
                .extracting(answer ->
                        answer.task().id().key() + " " + answer.result().failure())
                .containsExactlyInAnyOrder("0 4 workers in turn were lost while computing it", "1 null");
    }

    @Test
    void aSmallCampaignGetsAsManyWorkersAsALargeOne() {
        Schedule schedule = holding(LongStream.range(0, 104)
                .mapToObj(family -> task(family, 0, family < 100 ? "large" : "small"))
                .toList());
        assertThat(schedule.pulled("w", 4, 8, List.of(), 0).dispatch(0).assignments())
                .hasSize(8)
                .filteredOn(work -> work.task().campaign().equals("small"))
                .hasSize(4);
    }

    @Test
    void nothingIsGivenOutWhileTheCatalogIsBehind() {
        Schedule schedule = holding(LongStream.range(0, 1000)
                        .mapToObj(family -> task(family, 0, "c"))
                        .toList())
                .pulled("w", 1, 2, List.of(), 0);
        for (int round = 0; round < 500; round++) {
            Schedule.Dispatch dispatch = schedule.dispatch(0);
            schedule = dispatch.schedule();
            for (Schedule.Assignment work : dispatch.assignments()) {
                schedule = schedule.answered("w", work.task().ticket(), result(work.task()));
            }
        }
        assertThat(schedule.answers()).hasSize(Schedule.MOST_ANSWERED);
    }

    @Test
    void aTaskGoesOnBeforeItsAnswerIsStoredAndIsForgottenIfThatIsRefused() {
        Task first = task(0, 0, "c");
        Schedule answered = holding(List.of(first))
                .pulled("w", 1, 2, List.of(), 0)
                .dispatch(0)
                .schedule()
                .answered("w", first.ticket(), result(first));
        Schedule.Dispatch ahead = answered.dispatch(0);
        Task second = task(0, 1, "c");
        assertThat(ahead.assignments()).containsExactly(new Schedule.Assignment("w", second));
        Schedule refused = ahead.schedule()
                .answered("w", second.ticket(), result(second))
                .settled(new Settlement(answered.answers(), Set.of(first.id()), Set.of("c"), List.of()));
        assertThat(refused.answers()).isEmpty();
        assertThat(refused.known()).isEmpty();
    }

    @Test
    void answersWaitForABatchOnlyWhileTheirCampaignHasWorkInStock() {
        Schedule schedule = holding(LongStream.range(0, 7)
                        .mapToObj(key -> task(key, SEGMENTS - 1, "c"))
                        .toList())
                .pulled("w", 2, 1, List.of(), 0);
        List<Boolean> due = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            schedule = answeringOne(schedule);
            due.add(schedule.isCommitDue());
        }
        assertThat(due).containsExactly(false, false, false, true);

        schedule = holding(LongStream.range(0, 200)
                        .mapToObj(key -> task(key, 0, "c"))
                        .toList())
                .pulled("w", 2, 1, List.of(), 0);
        while (!schedule.isCommitDue()) {
            schedule = answeringOne(schedule);
        }
        assertThat(schedule.answers()).hasSize(Schedule.FULL_BATCH);
    }

    private static Schedule answeringOne(Schedule schedule) {
        Schedule.Dispatch dispatch = schedule.dispatch(0);
        Task task = dispatch.assignments().get(0).task();
        return dispatch.schedule().answered("w", task.ticket(), result(task));
    }

    @Test
    void anUrgentTaskGoesBeforeTheRestOfItsCampaign() {
        Task urgent = new Task(new Ticket("other", 0, 0), "c", "u", ByteString.emptyByteString(), null, true);
        assertThat(holding(List.of(task(0, 0, "c"), task(1, 0, "c"), urgent))
                        .pulled("w", 1, 1, List.of(), 0)
                        .dispatch(0)
                        .assignments())
                .containsExactly(new Schedule.Assignment("w", urgent));
    }
}
