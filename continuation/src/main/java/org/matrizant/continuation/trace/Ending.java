package org.matrizant.continuation.trace;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.matrizant.continuation.orbit.Labelled;

/** Why a family goes no further at one of its ends. */
public record Ending(Reason reason, String detail) {
    private static final Pattern UNNAMED = Pattern.compile("an? [a-z ]*family(?: run (\\d+) times)? at .*");

    /** The end on a family that is known by name, whose orbit is run so many times there. */
    public static Ending joining(String family, int times) {
        return new Ending(Reason.JOINED, times == 1 ? family : family + " run " + times + " times");
    }

    /** For an end on a family that is only described, how many times its orbit is run there; else 0. */
    public int unnamedCover() {
        Matcher description = UNNAMED.matcher(detail);
        return reason != Reason.JOINED || !description.matches()
                ? 0
                : description.group(1) == null ? 1 : Integer.parseInt(description.group(1));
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
    public String toString() {
        return reason.label() + " (" + detail + ")";
    }
}
