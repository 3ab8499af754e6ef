package org.matrizant.continuation.trace;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.orbit.Labelled;

/**
 * A termination reason: why a family goes no further at one of its ends. Two endings that read the same are equal.
 *
 * @param detail for people; what a program needs of it is in the other components
 * @param subject the name of the family or the libration point that {@code detail} speaks of, if it names one
 * @param cover at an end on another family, how many times that one's orbit is run; else 0
 */
public record Ending(Reason reason, String detail, @Nullable String subject, int cover) {
    /** From its text alone, which is all that release 0.1.0 has of an ending. */
    public Ending(Reason reason, String detail) {
        this(reason, detail, Format1Endings.subject(reason, detail), Format1Endings.cover(reason, detail));
    }

    /** An end that names nothing. */
    public static Ending of(Reason reason, String detail) {
        return new Ending(reason, detail, null, 0);
    }

    /** An end whose {@code detail} names a family or a libration point. */
    public static Ending about(Reason reason, String subject, String detail) {
        return new Ending(reason, detail, subject, 0);
    }

    /** The end on a family that is known by name, whose orbit is run so many times there. */
    public static Ending joining(String family, int times) {
        return new Ending(Reason.JOINED, times == 1 ? family : family + " run " + times + " times", family, times);
    }

    /** The end on a family that is only described. */
    public static Ending joiningUnnamed(String description, int times) {
        return new Ending(Reason.JOINED, description, null, times);
    }

    /** For an end on a family that is only described, how many times its orbit is run there; else 0. */
    public int unnamedCover() {
        return subject == null ? cover : 0;
    }

    /** The same end with another name for its subject. */
    public Ending renamed(UnaryOperator<String> name) {
        if (subject == null) {
            return this;
        }
        String other = name.apply(subject);
        return new Ending(reason, detail.replace(subject, other), other, cover);
    }

    /** The kinds of end. */
    public enum Reason implements Labelled {
        /** A limit was reached; a wider one goes on. */
        LIMIT,
        /** The family is a loop. */
        CLOSED,
        /** It ends on another family. */
        JOINED,
        /** Its orbits shrink to a point. */
        EQUILIBRIUM,
        /** Its orbits run into a body. */
        COLLISION,
        /** No step, however short, succeeds. */
        STALLED,
        /** It could not be started, or its work could not be done. */
        FAILED,
        /** The system has no such family. */
        ABSENT,
        /** Its period grows without bound, as its orbits linger at a saddle. */
        HOMOCLINIC
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Ending ending && reason == ending.reason && detail.equals(ending.detail);
    }

    @Override
    public int hashCode() {
        return 31 * reason.name().hashCode() + detail.hashCode();
    }

    @Override
    public String toString() {
        return reason.label() + " (" + detail + ")";
    }
}
