package org.matrizant.coordinator.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.matrizant.catalog.Change;
import org.matrizant.catalog.Orbits;
import org.matrizant.catalog.Passage;
import org.matrizant.catalog.Selection;
import org.matrizant.catalog.Stage;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.continuation.match.Signature;
import org.matrizant.continuation.orbit.Kind;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.start.BranchStart;
import org.matrizant.continuation.start.BuiltIn;
import org.matrizant.continuation.start.GuessStart;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Range;
import org.matrizant.continuation.trace.Side;

/**
 * Compares the families that have just been computed with those before them. One that the user has named is always
 * kept whole; any other is dropped if it starts on an earlier one, and cut where it runs onto one.
 */
final class Duplicates {
    /** Each so manyth orbit is looked up. */
    private static final int STRIDE = 8;

    /** So many passages are kept for each: near a bifurcation many families come close. */
    private static final int CANDIDATES = 12;

    private record Sample(StoredFamily family, int index, List<Candidate> candidates) {}

    private record Candidate(StoredFamily family, int before, int after) {}

    private final Orbits orbits;
    private final List<StoredFamily> group;
    private final Map<Long, List<Sample>> samples = new HashMap<>();
    private final List<Change> changes = new ArrayList<>();

    /** The indices that are left of each family that has been cut or dropped. */
    private final Map<Long, Range> left = new HashMap<>();

    Duplicates(Orbits orbits, List<StoredFamily> group) {
        this.orbits = orbits;
        this.group = group;
    }

    List<Change> changes() {
        List<StoredFamily> fresh =
                group.stream().filter(family -> family.stage() != Stage.SETTLED).toList();
        lookUp(fresh.stream().filter(Duplicates::isExpendable).toList());
        // The rows of a table mostly lie on one family, so they are let in a few at a time.
        long admitted = 1
                + group.stream()
                                .filter(family -> isRow(family) && family.stage() != Stage.PROBE)
                                .count()
                        / 2;
        for (StoredFamily family : fresh) {
            if (isRepeat(family)) {
                continue;
            }
            if (family.stage() != Stage.PROBE) {
                changes.add(new Change.Settle(family));
            } else if (!isRow(family) || admitted-- > 0) {
                changes.add(new Change.Widen(family, family.family().limits()));
            }
        }
        return changes;
    }

    private static boolean isRow(StoredFamily family) {
        return !family.lineage().planned() && family.family().start() instanceof GuessStart;
    }

    private static boolean isExpendable(StoredFamily family) {
        return family.lineage().planned()
                || family.stage() == Stage.PROBE
                || !resonance(family).isEmpty();
    }

    /** The name that a piece of a resonance shares with the others, which may turn out to be the same curve. */
    private static String resonance(StoredFamily family) {
        return family.family().start() instanceof BuiltIn piece
                        && !piece.stem().equals(piece.name())
                        && family.name().startsWith(piece.name())
                ? piece.stem()
                : "";
    }

    private void lookUp(List<StoredFamily> families) {
        List<Sample> all = new ArrayList<>();
        List<Signature> signatures = new ArrayList<>();
        for (StoredFamily family : families) {
            int first = telling(family);
            orbits.of(family, Selection.ALL)
                    .filter(stored -> stored.index() == first
                            || (family.stage() != Stage.PROBE
                                    && (stored.index() - first) % STRIDE == 0
                                    && Math.abs(stored.index()) > first))
                    .forEach(stored -> {
                        Sample sample = new Sample(family, stored.index(), new ArrayList<>());
                        all.add(sample);
                        signatures.add(Signature.of(stored.orbit()));
                        samples.computeIfAbsent(family.id(), id -> new ArrayList<>())
                                .add(sample);
                    });
        }
        Passage.find(
                orbits,
                group.stream()
                        .filter(family -> family.stage() != Stage.PROBE
                                && family.derivation().isEmpty())
                        .toList(),
                signatures,
                (passage, i) -> {
                    Sample sample = all.get(i);
                    StoredFamily own = sample.family();
                    boolean precedes = passage.family().id() < own.id()
                            || (own.stage() == Stage.PROBE
                                    || (own.lineage().planned()
                                            && !passage.family().lineage().planned()));
                    if (precedes
                            && resonance(own).equals(resonance(own).isEmpty() ? "" : resonance(passage.family()))
                            && sample.candidates().size() < CANDIDATES) {
                        sample.candidates()
                                .add(new Candidate(
                                        passage.family(),
                                        passage.before().index(),
                                        passage.after().index()));
                    }
                });
    }

    /** The index of the orbit that tells a family: its first, or for a branch one that is clear of the parent. */
    private static int telling(StoredFamily family) {
        return family.family().start() instanceof BranchStart
                ? (int) Math.min(family.indices().max(), STRIDE)
                : 0;
    }

    /** Cuts the family where it runs onto another, and returns whether none of it is left. */
    private boolean isRepeat(StoredFamily family) {
        List<Sample> own = samples.getOrDefault(family.id(), List.of());
        int first = telling(family);
        Optional<Ending> whole = own.stream()
                .filter(sample -> sample.index() == first)
                .findFirst()
                .flatMap(this::joined);
        // A branch that cannot be left at all is no family: its bifurcation stays on record in the parent.
        boolean unborn = family.lineage().planned() && family.orbits() == 0;
        if (whole.isPresent() || unborn) {
            left.put(family.id(), new Range(0, -1));
            if (resonance(family).isEmpty()) {
                changes.add(new Change.Drop(family));
            } else {
                Stream.of(Side.values())
                        .forEach(side -> changes.add(new Change.Cut(family, side, 0, whole.orElseThrow())));
                changes.add(new Change.Settle(family));
            }
            return true;
        }
        for (Side side : Side.values()) {
            List<Sample> outwards = own.stream()
                    .filter(sample -> side == Side.FORWARD ? sample.index() > first : sample.index() < 0)
                    .filter(sample -> !isNearItsJoin(family, side, sample.index()))
                    .sorted(Comparator.comparingInt(sample -> Math.abs(sample.index())))
                    .toList();
            for (Sample sample : outwards) {
                Optional<Ending> ending = joined(sample);
                if (ending.isPresent()) {
                    int index = sample.index();
                    changes.add(new Change.Cut(family, side, side == Side.FORWARD ? index : -1 - index, ending.get()));
                    Range sofar = left.getOrDefault(family.id(), family.indices());
                    left.put(
                            family.id(),
                            side == Side.FORWARD
                                    ? new Range(sofar.min(), index - 1)
                                    : new Range(index + 1, sofar.max()));
                    break;
                }
            }
        }
        return false;
    }

    /** Families that end on the same orbit run together just before it, to more digits than tell them apart. */
    private static boolean isNearItsJoin(StoredFamily family, Side side, int index) {
        Ending ending = family.ending(side);
        double end =
                side == Side.FORWARD ? family.indices().max() : family.indices().min();
        return ending != null && ending.reason() == Ending.Reason.JOINED && Math.abs(end - index) < 3 * STRIDE;
    }

    private Optional<Ending> joined(Sample sample) {
        return sample.candidates().stream()
                .filter(candidate -> left.getOrDefault(candidate.family().id(), Range.ALL)
                        .contains(new Range(candidate.before(), candidate.after())))
                .filter(candidate -> {
                    Orbit orbit = orbits.at(sample.family(), sample.index()).orbit();
                    // A bifurcation lies on two families that only cross there.
                    return (orbit.kind() == Kind.REGULAR || sample.index() == telling(sample.family()))
                            && new Passage(
                                            orbits.at(candidate.family(), candidate.before()),
                                            orbits.at(candidate.family(), candidate.after()))
                                    .holds(orbit);
                })
                .findFirst()
                .map(candidate ->
                        new Ending(Ending.Reason.JOINED, candidate.family().name()));
    }
}
