package org.matrizant.coordinator.plan;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Lineage;
import org.matrizant.catalog.Stage;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.catalog.internal.PlanStore;
import org.matrizant.continuation.start.BranchStart;
import org.matrizant.continuation.start.BuiltIn;
import org.matrizant.continuation.start.Start;
import org.matrizant.continuation.trace.Range;

/** The families of one system of equations, which alone can share an orbit, on their way to being decided. */
final class Group {
    private final Plan plan;
    /** Those that the catalog had when the plan was read, by id. */
    private final List<StoredFamily> known;

    private final Map<String, Curve> undecided = new HashMap<>();
    private final NavigableSet<Curve> inTurn = new TreeSet<>(Curve.BY_RANK);
    /** The undecided that have been begun. A pass looks at all of these, and at the others only while there is room. */
    private final NavigableSet<Curve> begun = new TreeSet<>(Curve.BY_RANK);

    private final Set<Curve> unread = new LinkedHashSet<>();
    private final Lookup lookup =
            new Lookup(sample -> sample.junction != null || undecided.containsKey(sample.owner.name));
    private final Reader reader;
    private final Duplicates duplicates;
    private final Joins joins;
    private final Turns turns;
    /** Whether all are kept whole and none branches. Then orbits are read only in the end, and only to name a join. */
    private final boolean plain;

    Group(Plan plan, List<StoredFamily> known, Pass pass) {
        this.plan = plan;
        this.known = known;
        reader = new Reader(plan.store, plan.branching, lookup, this::adopted);
        duplicates = new Duplicates(plan.inquiries);
        joins = new Joins(plan.inquiries, lookup);
        turns = new Turns(curve -> plan.watch(curve, this));
        for (StoredFamily family : known) {
            if (family.derivation().isEmpty()) {
                restore(family, pass);
            }
        }
        plain = plan.branching.depth() == 0 && inTurn.stream().allMatch(curve -> curve.role == Role.NAMED);
    }

    private void restore(StoredFamily family, Pass pass) {
        Lineage lineage = family.lineage();
        Curve parent = lineage.planned() ? undecided.get(lineage.parent()) : null;
        if (lineage.planned() && parent == null && family.stage() != Stage.SETTLED) {
            pass.edits.add(rows -> rows.discard(family.id())); // its parent has been dropped
            return;
        }
        Role role = role(family);
        Rank rank = parent == null
                ? Rank.asked(family.id(), role == Role.ROW)
                : family.family().start() instanceof BranchStart start
                        ? parent.rank.branch(lineage.birth(), start.way())
                        : Rank.found(parent.name, parent.rows().id, lineage.birth());
        Curve curve = new Curve(family.name(), role, rank, parent, lineage.birth(), family::family);
        curve.stored(new Curve.Rows(family.id(), family.stage()));
        enter(curve);
        plan.watch(curve, this);
    }

    private Role role(StoredFamily family) {
        Start start = family.family().start();
        if (family.lineage().planned()) {
            return start instanceof BranchStart ? Role.BRANCH : Role.FIND;
        }
        if (start instanceof BuiltIn piece
                && !piece.stem().equals(piece.name())
                && family.name().startsWith(piece.name())) {
            return Role.PIECE;
        }
        return family.isTile() ? Role.TILE : plan.isTentative(family.name()) ? Role.ROW : Role.NAMED;
    }

    private void enter(Curve curve) {
        undecided.put(curve.name, curve);
        inTurn.add(curve);
    }

    /** Takes in a family that starts at an orbit, unless its name is taken. */
    private @Nullable Curve adopted(Curve offspring) {
        if (plan.claim(offspring.name)) {
            enter(offspring);
        }
        Curve curve = undecided.get(offspring.name);
        return curve != null && curve.parent != null && !curve.is(Stage.SETTLED) ? curve : null;
    }

    /** Takes note that a family's ends have been looked up afresh. */
    void refreshed(Curve curve) {
        if (undecided.containsKey(curve.name)) {
            unread.add(curve);
            joins.notice(curve);
            if (curve.is(Stage.SETTLED)) {
                curve.rows().tips().forEach(tip -> curve.keep(tip.side, tip.state.orbits()));
            }
            if (!curve.is(Stage.PROBE)) {
                begun.add(curve);
            }
        }
    }

    /** The families whose rows are worth looking up when nothing is heard of them. */
    List<Curve> waitedFor() {
        return inTurn.stream().filter(Curve::isStored).toList();
    }

    /** Decides what can be decided, steers the rest, and returns whether the group is finished. */
    boolean review(Pass pass) {
        if (!plain) {
            unread.removeIf(curve -> !curve.isStored() || reader.read(curve, true));
            lookup.catchUp();
        }
        boolean first = true;
        for (Iterator<Curve> each = inTurn.iterator(); each.hasNext(); ) {
            Curve curve = each.next();
            if (!first
                    && pass.room <= 0
                    && (begun.isEmpty() || begun.last().rank.isBefore(curve.rank))) {
                break;
            }
            Verdict verdict = duplicates.judge(curve);
            boolean due = first && verdict.certain() && (plain || !unread.contains(curve));
            if (due && turns.decide(curve, verdict, pass)) {
                each.remove();
                begun.remove(curve);
                undecided.remove(curve.name);
            } else {
                if (!due) {
                    turns.steer(curve, verdict, first, pass);
                }
                first = false;
            }
        }
        return joined(pass);
    }

    private boolean joined(Pass pass) {
        boolean decided = inTurn.isEmpty();
        if (!decided && pass.room <= 0) {
            joins.seek(false);
            return false;
        }
        boolean sought = joins.seek(true);
        if (plain && decided && sought) {
            lookup.catchUp();
            unread.stream().filter(this::mayHost).forEach(curve -> reader.read(curve, false));
            unread.clear();
        }
        Optional<List<PlanStore.Edit>> names = joins.named(this::nameOf);
        if (!decided || !sought || names.isEmpty()) {
            return false;
        }
        pass.edits.addAll(names.get());
        pass.edits.addAll(Adoptions.among(plan.store, known));
        known.stream()
                .filter(family -> family.derivation().isPresent() && family.stage() != Stage.SETTLED)
                .forEach(image -> pass.edits.add(rows -> rows.settle(image.id())));
        return true;
    }

    private boolean mayHost(Curve curve) {
        boolean natural = curve.family().isNatural();
        return lookup.meets(Range.ALL, Range.ALL)
                && plan.store.plans().boxes(curve.rows().id).stream()
                        .anyMatch(box -> lookup.meets(natural ? box.jacobi() : Range.ALL, box.period()));
    }

    /** A family and its mirror image hold the same signatures. The one that was asked for first gives the name. */
    private String nameOf(Curve host) {
        return known.stream()
                .filter(family -> family.source() == host.rows().id)
                .findFirst()
                .map(StoredFamily::name)
                .orElse(host.name);
    }
}
