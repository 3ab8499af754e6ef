package org.matrizant.catalog;

import java.util.Iterator;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.matrizant.continuation.match.Sieve;
import org.matrizant.continuation.match.Signature;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.trace.Range;

/** Two neighbours in a stored family, between which an orbit may lie. */
public record Passage(StoredOrbit before, StoredOrbit after) {
    public StoredFamily family() {
        return before.family();
    }

    /** Whether the orbit does lie there, which takes a correction. */
    public boolean holds(Orbit orbit) {
        return Signature.confirms(family().family(), before.orbit(), after.orbit(), orbit);
    }

    /** Reads each family that may hold one of the orbits, and gives each passage with the orbit's place in the list. */
    public static void find(
            Orbits orbits, List<StoredFamily> families, List<Signature> wanted, ObjIntConsumer<Passage> found) {
        Sieve sieve = new Sieve(wanted);
        for (StoredFamily family : families) {
            Range level =
                    family.family().isNatural() ? family.ranges().getOrDefault(Quantity.JACOBI, Range.ALL) : Range.ALL;
            if (!family.isTile()
                    && family.orbits() > 0
                    && sieve.meets(level, family.ranges().getOrDefault(Quantity.PERIOD, Range.ALL))) {
                Iterator<StoredOrbit> along = orbits.of(family, Selection.ALL).iterator();
                StoredOrbit last = null;
                Signature before = null;
                while (along.hasNext()) {
                    StoredOrbit next = along.next();
                    Signature after = Signature.of(next.orbit());
                    Passage passage = new Passage(last == null ? next : last, next);
                    if (before != null || family.orbits() == 1) {
                        sieve.between(before == null ? after : before, after, i -> found.accept(passage, i));
                    }
                    last = next;
                    before = after;
                }
            }
        }
    }
}
