package org.matrizant.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.StringWriter;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.matrizant.catalog.export.Export;
import org.matrizant.catalog.export.Format;
import org.matrizant.catalog.internal.Attendance;
import org.matrizant.catalog.internal.PlanStore;
import org.matrizant.catalog.internal.TaskStore;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.orbit.Method;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.shooting.Effort;
import org.matrizant.continuation.start.BuiltIn;
import org.matrizant.continuation.start.GuessStart;
import org.matrizant.continuation.trace.Budget;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Limits;
import org.matrizant.continuation.trace.Range;
import org.matrizant.continuation.trace.Segment;
import org.matrizant.continuation.trace.Side;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.NamedSystem;
import org.matrizant.dynamics.model.SystemDefinition;

/** What a catalog does, on any database. */
abstract class StoreContract {
    static final SystemDefinition SYSTEM = NamedSystem.EARTH_MOON.definition();

    Catalog catalog;

    /** The place of an empty database, the same within one test. */
    abstract String location() throws Exception;

    @BeforeEach
    void open() throws Exception {
        catalog = Catalog.openOrCreate(location());
    }

    @AfterEach
    void close() {
        catalog.close();
    }

    static NamedFamily family(String name, int orbits) {
        return new NamedFamily(name, Family.of(SYSTEM, new BuiltIn(name)).until(Limits.DEFAULT.withOrbits(orbits)));
    }

    static Campaign campaign(NamedFamily... families) {
        return new Campaign("c", SYSTEM, List.of(families));
    }

    List<Commit> next() {
        return catalog.campaigns().running().stream()
                .flatMap(running ->
                        catalog.frontiers().load(running, catalog.frontiers().open(running, 100)).stream())
                .map(end -> new Commit(
                        end,
                        end.named().family().advance(end.id().side(), end.frontier(), new Budget(7, Long.MAX_VALUE))))
                .toList();
    }

    void complete(Campaign campaign) {
        catalog.campaigns().submit(campaign);
        for (List<Commit> commits = next(); !commits.isEmpty(); commits = next()) {
            assertThat(catalog.frontiers().commit(commits)).isEqualTo(commits);
        }
        catalog.campaigns().running().forEach(catalog.campaigns()::finish);
    }

    List<Orbit> orbits(Selection selection) {
        return catalog.orbits().matching(selection).map(StoredOrbit::orbit).toList();
    }

    @Test
    void orbitsAndFrontiersComeBackToTheBit() throws Exception {
        Family both = Family.of(SYSTEM, new GuessStart(State.of(1.0221, 0, -0.1821, 0, -0.1033, 0), 1.511))
                .until(Limits.DEFAULT.withOrbits(40).with(Quantity.PERIOD, new Range(Double.NEGATIVE_INFINITY, 9)));
        Campaign campaign = campaign(new NamedFamily("both", both), family("short-l4", 30));
        complete(campaign);
        catalog.close();
        catalog = Catalog.open(location());
        assertThat(orbits(Selection.ALL))
                .isEqualTo(campaign.families().stream()
                        .flatMap(named -> named.family().trace().orbits().stream())
                        .toList());
        assertThat(catalog.campaigns().definition("c")).contains(campaign);
        assertThat(catalog.campaigns().summary("c"))
                .isEqualTo(new CampaignSummary("c", CampaignState.DONE, Map.of(FamilyState.DONE, 2), 70));
    }

    @Test
    void removalLeavesAMirrorImageWholeAndAtLastNothing() {
        complete(campaign(family("short-l4", 80), family("short-l5", 80), family("dro", 5)));
        Selection image = new Selection(List.of(), List.of("short-l5"), Set.of(), Map.of());
        List<Orbit> before = orbits(image);

        assertThat(catalog.campaigns().remove("c", List.of("short-l4", "dro")))
                .isEqualTo(new Removal("c", false, List.of("dro", "short-l4"), 85));

        assertThat(orbits(Selection.ALL)).hasSize(80).isEqualTo(before);
        assertThat(catalog.families().named("c", "short-l5").backward()).hasToString("equilibrium (L5)");
        catalog.campaigns().remove("c", List.of());
        assertThat(catalog.campaigns().summaries()).isEmpty();
        assertThat(catalog.store().database().<Long>read(sql -> sql.number("SELECT COUNT(*) FROM orbit_run")))
                .isZero();
    }

    @Test
    void aRunnersWordRunsOut() {
        catalog.campaigns().submit(campaign(family("dro", 5)));
        try (Attendance unused = catalog.store().attend("c")) {
            assertThat(catalog.campaigns().interrupted()).isEmpty();
        }
        assertThat(catalog.campaigns().interrupted()).containsExactly("c");

        catalog.store()
                .database()
                .write(sql ->
                        sql.update("INSERT INTO runner VALUES (1, 'c', 'another machine', 0, " + sql.clock() + ")"));
        assertThat(catalog.campaigns().interrupted()).isEmpty();
        catalog.store().database().write(sql -> sql.update("UPDATE runner SET renewed = renewed - 16"));
        assertThat(catalog.campaigns().interrupted()).containsExactly("c");
    }

    @Test
    void aLateOrRepeatedResultChangesNothing() {
        catalog.campaigns().submit(campaign(family("dro", 30)));
        List<Commit> first = next();
        assertThat(catalog.frontiers().commit(List.of(first.get(0), first.get(0))))
                .hasSize(1);
        assertThat(catalog.frontiers().commit(next())).hasSize(1);
        List<Orbit> before = orbits(Selection.ALL);
        assertThat(catalog.frontiers().commit(first)).isEmpty();
        assertThat(orbits(Selection.ALL)).isEqualTo(before).hasSize(14);
    }

    @Test
    void aCampaignMayAddFamiliesAndWidenLimits() {
        complete(campaign(family("dro", 10)));
        assertThat(catalog.campaigns().submit(campaign(family("dro", 10)))).isEqualTo(Campaigns.Submission.UNCHANGED);
        complete(campaign(family("dro", 25), family("lyapunov-l1", 5)));
        assertThat(orbits(Selection.ALL))
                .hasSize(30)
                .startsWith(family("dro", 25).family().trace().orbits().toArray(Orbit[]::new));
    }

    @Test
    void anyOtherChangeIsRefusedWithTheDifference() {
        complete(campaign(family("dro", 10), family("lyapunov-l1", 5)));
        Campaign other = new Campaign("c", new SystemDefinition.Restricted(0.5, false), List.of(family("dro", 9)));
        assertThatThrownBy(() -> catalog.campaigns().submit(other))
                .isInstanceOf(Conflict.class)
                .hasMessageContainingAll(
                        "mu was 0.01215058560962404, is now 0.5",
                        "orbits narrows from 10 to 9",
                        "'lyapunov-l1' is left out");
        assertThat(orbits(Selection.ALL)).hasSize(15);
    }

    @Test
    void selectsByNameKindAndRange() {
        complete(campaign(family("lyapunov-l1", 60), family("lyapunov-l2", 5), family("dro", 5)));
        assertThat(orbits(new Selection(List.of(), List.of("lyapunov"), Set.of(), Map.of())))
                .hasSize(65);
        Selection narrow =
                new Selection(List.of("c"), List.of(), Set.of(), Map.of(Quantity.JACOBI, new Range(3.173, 3.18)));
        assertThat(orbits(narrow))
                .isNotEmpty()
                .isEqualTo(orbits(Selection.ALL).stream()
                        .filter(orbit -> narrow.admits(SYSTEM, orbit))
                        .toList());
        assertThat(orbits(new Selection(List.of(), List.of(), Set.of(Kind.BRANCH), Map.of()))
                        .get(0)
                        .jacobi())
                .isCloseTo(3.17435195, within(1e-8));
        assertThatThrownBy(() -> orbits(new Selection(List.of(), List.of("dor"), Set.of(), Map.of())))
                .hasMessageContaining("did you mean 'dro'");
    }

    @Test
    void aNameStaysTextAndSortsByCodePoint() {
        List<String> names = List.of("'; DROP TABLE orbit; --", "=1+1", "B", "a\\b\"c,d", "é");
        complete(campaign(names.stream()
                .map(name -> new NamedFamily(name, family("dro", 1).family()))
                .toArray(NamedFamily[]::new)));
        assertThat(catalog.families().matching(Selection.ALL).map(StoredFamily::name))
                .isEqualTo(names);
        StringWriter csv = new StringWriter();
        new Export(Selection.ALL, null, Format.CSV, false).write(catalog, csv, Assertions::fail);
        assertThat(csv.toString()).contains("c,'=1+1,0", "c,\"a\\b\"\"c,d\",0");
    }

    @Test
    void aPausedCampaignStoresNothingAndACancelledOneStaysSo() {
        catalog.campaigns().submit(campaign(family("dro", 30)));
        List<Commit> first = next();
        catalog.campaigns().control("c", Control.PAUSE);
        assertThat(catalog.frontiers().commit(first)).isEmpty();
        catalog.campaigns().control("c", Control.RESUME);
        assertThat(catalog.frontiers().commit(first)).hasSize(1);
        catalog.campaigns().control("c", Control.CANCEL);
        assertThatThrownBy(() -> catalog.campaigns().control("c", Control.RESUME))
                .isInstanceOf(Conflict.class);
        assertThat(next()).isEmpty();
        assertThat(orbits(Selection.ALL)).hasSize(7);
    }

    @Test
    void resumingTriesAFailedFamilyAgain() {
        Campaign campaign = campaign(family("dro", 9));
        catalog.campaigns().submit(campaign);
        catalog.frontiers()
                .commit(List.of(new Commit(
                        next().get(0).from(),
                        Segment.ended(null, new Ending(Ending.Reason.FAILED, "lost"), Effort.NONE))));
        complete(campaign);
        assertThat(catalog.campaigns().summary("c").families(FamilyState.FAILED))
                .isOne();
        catalog.campaigns().control("c", Control.RESUME);
        complete(campaign);
        assertThat(catalog.campaigns().summary("c"))
                .isEqualTo(new CampaignSummary("c", CampaignState.DONE, Map.of(FamilyState.DONE, 1), 9));
    }

    @Test
    void aMirrorImageIsDerivedUntilItsSettingsDiffer() {
        catalog.campaigns().submit(campaign(family("short-l5", 20), family("short-l4", 20)));
        assertThat(next()).extracting(commit -> commit.from().named().name()).containsExactly("short-l4");
        complete(campaign(family("short-l5", 20), family("short-l4", 20)));
        Selection image = new Selection(List.of(), List.of("short-l5"), Set.of(), Map.of());
        assertThat(orbits(image))
                .isEqualTo(family("short-l5", 20).family().trace().orbits());
        assertThat(catalog.families().named("c", "short-l5").backward().detail())
                .isEqualTo("L5");

        complete(campaign(family("short-l5", 30), family("short-l4", 20)));

        assertThat(orbits(image))
                .isEqualTo(family("short-l5", 30).family().trace().orbits());
    }

    @Test
    void aPlanCutsAndDropsFamiliesUnlessTheCampaignHasChanged() {
        catalog.campaigns().submit(campaign(family("dro", 7), family("lyapunov-l1", 7)));
        catalog.frontiers().commit(next());
        Campaigns.Running running = catalog.campaigns().running().get(0);
        List<Change> changes = List.of(
                new Change.Cut(catalog.families().named("c", "dro"), Side.FORWARD, 3, Ending.joining("other", 1)),
                new Change.Drop(catalog.families().named("c", "lyapunov-l1")));

        assertThat(catalog.plans().apply(running, changes)).isTrue();
        assertThat(catalog.plans().apply(running, changes)).isFalse();

        List<Orbit> left = orbits(Selection.ALL);
        assertThat(left).hasSize(3);
        assertThat(catalog.families().named("c", "dro").ranges().get(Quantity.PERIOD))
                .isEqualTo(new Range(left.get(0).period(), left.get(2).period()));
        assertThat(catalog.plans().dropped(running)).containsExactly("lyapunov-l1");
    }

    @Test
    void selectsInKilometresAndDays() {
        complete(campaign(family("lyapunov-l1", 60)));
        Selection days =
                new Selection(List.of(), List.of(), Set.of(), Map.of(Quantity.PERIOD, new Range(12, 12.3)), Units.KM);

        assertThat(orbits(days))
                .isNotEmpty()
                .isEqualTo(orbits(Selection.ALL).stream()
                        .filter(orbit -> Math.abs(orbit.period() * 382981.289129055 / 86400 - 12.15) <= 0.15)
                        .toList());
        assertThat(catalog.orbits().spread(catalog.families().named("c", "lyapunov-l1"), Selection.ALL, 3))
                .extracting(StoredOrbit::index)
                .containsExactly(0, 29, 59);
    }

    @Test
    void oneCoordinatorHoldsTheSite() {
        Site.Holder first = new Site.Holder("a:1", 1);
        Site.Holder second = new Site.Holder("b:1", 2);
        assertThat(catalog.site().claim(first)).isEqualTo(first);
        assertThat(catalog.site().claim(second)).isEqualTo(first);
        catalog.site().release(first);
        assertThat(catalog.site().claim(second)).isEqualTo(second);
    }

    /** Both sides in segments of several runs, with special orbits among them. */
    private StoredFamily longFamily() {
        Family both = Family.of(SYSTEM, new GuessStart(State.of(1.0221, 0, -0.1821, 0, -0.1033, 0), 1.511))
                .by(Method.ARCLENGTH, 0.004)
                .until(Limits.DEFAULT.withOrbits(400));
        catalog.campaigns().submit(campaign(new NamedFamily("both", both)));
        Campaigns.Running running = catalog.campaigns().running().get(0);
        for (Side side : List.of(Side.FORWARD, Side.BACKWARD)) {
            OpenEnd end = catalog.frontiers()
                    .load(running, catalog.frontiers().open(running, 1))
                    .get(0);
            catalog.frontiers().commit(List.of(new Commit(end, both.advance(side, null, Budget.UNLIMITED))));
        }
        return catalog.families().named("c", "both");
    }

    @Test
    void aSpreadOverAVeryLongFamilyKeepsItsEndsAndIsEven() {
        List<Orbit> traced = family("lyapunov-l1", 150).family().trace().orbits();
        List<Orbit> regular =
                traced.stream().filter(orbit -> orbit.kind() == Kind.REGULAR).toList();
        // Only its first part has special orbits.
        List<Orbit> orbits = IntStream.range(0, 15_000)
                .mapToObj(i -> i < 3000 ? traced.get(i % traced.size()) : regular.get(i % regular.size()))
                .toList();
        catalog.campaigns().submit(campaign(family("lyapunov-l1", 15_000)));
        Campaigns.Running running = catalog.campaigns().running().get(0);
        OpenEnd end = catalog.frontiers()
                .load(running, catalog.frontiers().open(running, 1))
                .get(0);
        catalog.frontiers()
                .commit(List.of(new Commit(
                        end, new Segment(0, orbits, null, Ending.of(Ending.Reason.LIMIT, "orbits"), Effort.NONE))));

        List<StoredOrbit> spread =
                catalog.orbits().spread(catalog.families().named("c", "lyapunov-l1"), Selection.ALL, 101);
        assertThat(spread).hasSize(101).allMatch(stored -> stored.orbit().equals(orbits.get(stored.index())));
        List<Integer> shifts = IntStream.rangeClosed(0, 100)
                .mapToObj(i -> 14_999 * i / 100 - spread.get(i).index())
                .toList();
        assertThat(shifts)
                .startsWith(0)
                .endsWith(0)
                .allMatch(shift -> shift >= 0 && shift < 64)
                .anyMatch(shift -> shift > 0);
    }

    @Test
    void everyStepOfAFamilyLiesInOneOfItsBoxes() {
        StoredFamily family = longFamily();
        List<Orbit> orbits = family.family().trace().orbits();
        List<PlanStore.Box> boxes = catalog.store().plans().boxes(family.id());

        assertThat(boxes).hasSizeGreaterThan(5).noneMatch(box -> orbits.stream().allMatch(orbit -> holds(box, orbit)));
        IntStream.range(1, orbits.size())
                .forEach(i ->
                        assertThat(boxes).anyMatch(box -> holds(box, orbits.get(i - 1)) && holds(box, orbits.get(i))));
    }

    private static boolean holds(PlanStore.Box box, Orbit orbit) {
        return box.jacobi().contains(orbit.jacobi()) && box.period().contains(orbit.period());
    }

    @Test
    void everyQueryOfRunsAgreesWithAPlainFilter() {
        StoredFamily family = longFamily();
        List<Orbit> traced = family.family().trace().orbits();
        List<StoredOrbit> all = IntStream.range(0, 400)
                .mapToObj(i -> new StoredOrbit(family, i - 200, traced.get(i)))
                .toList();
        Random random = new Random(1966);
        assertThat(traced).anyMatch(orbit -> orbit.kind() != Kind.REGULAR);
        for (int trial = 0; trial < 40; trial++) {
            Quantity quantity = List.of(Quantity.values()).get(trial % 4);
            double a = quantity.of(traced.get(random.nextInt(400)));
            double b = quantity.of(traced.get(random.nextInt(400)));
            Selection selection = new Selection(
                    List.of(),
                    List.of(),
                    trial % 5 == 0 ? EnumSet.complementOf(EnumSet.of(Kind.REGULAR)) : Set.of(),
                    trial % 3 == 0 ? Map.of() : Map.of(quantity, new Range(Math.min(a, b), Math.max(a, b))));
            int index = random.nextInt(400) - 200;
            List<StoredOrbit> chosen = all.stream()
                    .filter(stored -> selection.admits(SYSTEM, stored.orbit()))
                    .toList();

            assertThat(catalog.orbits().at(family, index)).isEqualTo(all.get(index + 200));
            assertThat(catalog.orbits().after(family, index, selection).toList())
                    .isEqualTo(chosen.stream()
                            .filter(stored -> stored.index() > index)
                            .toList());
            assertThat(catalog.orbits().spread(family, selection, 400)).isEqualTo(chosen);
        }
    }

    @Test
    void aCutWithinARunKeepsTheRestOfIt() {
        StoredFamily family = longFamily();
        List<Orbit> kept = orbits(Selection.ALL).subList(200 - 77, 200 + 51);
        Ending ending = Ending.joining("a family at 2", 3);

        catalog.plans()
                .apply(
                        catalog.campaigns().running().get(0),
                        List.of(
                                new Change.Cut(family, Side.BACKWARD, 77, ending),
                                new Change.Cut(family, Side.FORWARD, 51, ending)));

        StoredFamily cut = catalog.families().named("c", "both");
        assertThat(orbits(Selection.ALL)).isEqualTo(kept);
        assertThat(cut.ranges().get(Quantity.PERIOD))
                .isEqualTo(kept.stream()
                        .map(orbit -> new Range(orbit.period(), orbit.period()))
                        .reduce(Range::span)
                        .orElseThrow());
        assertThat(cut.forward().subject()).isEqualTo("a family at 2");
        assertThat(cut.forward().cover()).isEqualTo(3);
    }

    @Test
    void segmentsThatRanAheadAreStoredTogetherOrNotAtAll() {
        catalog.campaigns().submit(campaign(family("dro", 30)));
        Commit first = next().get(0);
        OpenEnd after = first.from().after(first.segment());
        Commit second = new Commit(
                after, after.named().family().advance(Side.FORWARD, after.frontier(), new Budget(7, Long.MAX_VALUE)));
        assertThat(catalog.frontiers().commit(List.of(second))).isEmpty();
        assertThat(catalog.frontiers().commit(List.of(first, second))).hasSize(2);
        Commit third = next().get(0);
        after = third.from().after(third.segment());
        Commit fourth = new Commit(
                after, after.named().family().advance(Side.FORWARD, after.frontier(), new Budget(7, Long.MAX_VALUE)));

        catalog.campaigns().submit(campaign(family("dro", 40)));

        assertThat(catalog.frontiers().commit(List.of(third))).isEmpty();
        assertThat(catalog.frontiers().commit(List.of(fourth))).isEmpty();
        complete(campaign(family("dro", 40)));
        assertThat(orbits(Selection.ALL))
                .isEqualTo(family("dro", 40).family().trace().orbits());
    }

    @Test
    void aTaskFallsIntoPartsAndMayChangeUntilItHasResults() {
        Function<String, Campaign> campaign = definition -> new Campaign(
                "c",
                SYSTEM,
                List.of(),
                Branching.NONE,
                List.of(new NamedTask("toys", "a", definition), new NamedTask("toys", "a b", "{}")));
        TaskStore store = catalog.store().tasks();
        catalog.campaigns().submit(campaign.apply("1"));
        store.refuse(store.load(store.parts("c").get(0).id()).orElseThrow(), "there is none");
        assertThat(catalog.campaigns().summary("c").failedTasks()).containsExactly("toys a (there is none)");

        assertThat(catalog.campaigns().submit(campaign.apply("2"))).isEqualTo(Campaigns.Submission.EXTENDED);
        TaskStore.Row task = store.load(store.parts("c").get(1).id(), TaskStore.State.WAITING)
                .orElseThrow();
        for (int twice = 0; twice < 2; twice++) {
            store.begin(
                    task,
                    catalog.campaigns().running().get(0).id(),
                    List.of(new byte[] {0}, new byte[] {1}, new byte[] {2}));
        }
        assertThat(store.parts("c")).extracting(TaskStore.Part::task).containsExactly("a b", "a", "a", "a");
        store.commit(List.of(new TaskStore.Advance(
                store.parts("c").get(3).id(), 0, "c", List.of(new byte[] {7}), null, TaskStore.State.DONE, null)));
        assertThat(catalog.campaigns().summary("c").tasks())
                .containsExactly(
                        new TaskCount("toys", "done", 1, 1),
                        new TaskCount("toys", "open", 2, 0),
                        new TaskCount("toys", "waiting", 1, 0));
        assertThatThrownBy(() -> catalog.campaigns().submit(campaign.apply("3")))
                .hasMessageContaining("toys 'a' has results");

        assertThat(catalog.campaigns().removeTasks("c", "toys", "a", true))
                .isEqualTo(new TaskRemoval("c", "toys", List.of("a"), 1));
        assertThat(store.parts("c")).extracting(TaskStore.Part::task).containsExactly("a b");
        assertThat(catalog.campaigns().submit(campaign.apply("3"))).isEqualTo(Campaigns.Submission.EXTENDED);
    }
}
