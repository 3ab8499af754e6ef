package org.matrizant.coordinator.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.Stage;
import org.matrizant.catalog.internal.PlanStore;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.match.Signature;
import org.matrizant.continuation.start.BuiltIn;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Side;

/** What the planner knows of a family, which may not have been begun yet. */
final class Curve {
    static final Comparator<Curve> BY_RANK = Comparator.comparing(curve -> curve.rank);

    final String name;
    final Role role;
    final Rank rank;
    /** The family or tile that the planner has taken it from. */
    final @Nullable Curve parent;
    /** The index there of the orbit at which it starts. */
    final int birth;
    /** The orbit that tells whether it starts on another family. */
    @Nullable
    Sample telling;
    /** Whether it, or a family that it has run onto, is still being traced, as of the last pass. */
    boolean growing;

    private final Supplier<Family> definition;
    private @Nullable Family family;
    private @Nullable Rows rows;
    private int keptForward;
    private int keptBackward;

    /** What the catalog has of it. */
    static final class Rows {
        final long id;
        Stage stage;
        final Tip forward = new Tip(Side.FORWARD);
        final Tip backward = new Tip(Side.BACKWARD);

        Rows(long id, Stage stage) {
            this.id = id;
            this.stage = stage;
        }

        Tip tip(Side side) {
            return side == Side.FORWARD ? forward : backward;
        }

        List<Tip> tips() {
            return List.of(forward, backward);
        }

        boolean hasEnded() {
            return forward.hasEnded() && backward.hasEnded();
        }

        /** Whether it had been settled before its limits were widened. */
        boolean wasSettled() {
            return forward.state.settled() + backward.state.settled() > 0;
        }
    }

    /** One side. */
    static final class Tip {
        final Side side;
        PlanStore.EndState state = PlanStore.EndState.WAITING;
        /** How many of its orbits the planner has read. An orbit that is traced again has the same bits. */
        int read;
        /** Of the last of those. */
        @Nullable
        Signature last;
        /** Outwards. */
        final List<Sample> samples = new ArrayList<>();

        Tip(Side side) {
            this.side = side;
        }

        boolean hasEnded() {
            return state.ending() != null;
        }

        boolean hasEnded(Ending.Reason reason) {
            Ending ending = state.ending();
            return ending != null && ending.reason() == reason;
        }
    }

    Curve(String name, Role role, Rank rank, @Nullable Curve parent, int birth, Supplier<Family> definition) {
        this.name = name;
        this.role = role;
        this.rank = rank;
        this.parent = parent;
        this.birth = birth;
        this.definition = definition;
    }

    Family family() {
        if (family == null) {
            family = definition.get();
        }
        return family;
    }

    int generation() {
        return parent == null || role == Role.FIND ? 0 : parent.generation() + 1;
    }

    boolean isStored() {
        return rows != null;
    }

    Rows rows() {
        return requireNonNull(rows);
    }

    void stored(@Nullable Rows now) {
        rows = now;
    }

    boolean is(Stage stage) {
        return rows != null && rows.stage == stage;
    }

    /** Says how many orbits of a side it keeps, as things stand. */
    void keep(Side side, int orbits) {
        if (side == Side.FORWARD) {
            keptForward = orbits;
        } else {
            keptBackward = orbits;
        }
    }

    void keepNone() {
        keptForward = 0;
        keptBackward = 0;
    }

    boolean keeps(int index) {
        return -keptBackward <= index && index < keptForward;
    }

    /** Whether one of its orbits counts against another family: any that it keeps if its turn is earlier, and else one that is final. */
    boolean precedes(Curve other, int index) {
        if (rank.isBefore(other.rank) || is(Stage.SETTLED)) {
            return keeps(index);
        }
        return rows != null && -rows.backward.state.settled() <= index && index < rows.forward.state.settled();
    }

    /** The name that a piece of a resonance shares with the others; else empty. */
    String resonance() {
        return role == Role.PIECE && family().start() instanceof BuiltIn piece ? piece.stem() : "";
    }
}
