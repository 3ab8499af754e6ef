package org.matrizant.coordinator.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.internal.Junction;
import org.matrizant.continuation.match.Signature;

/** An orbit that is looked for on other families, with the places where its signature fits. */
final class Sample {
    /** Whether the orbit lies where it fits. */
    enum Check {
        UNASKED,
        ASKED,
        HOLDS,
        FAILS
    }

    /** A place between an orbit of a family and its neighbour towards index 0. */
    static final class Fit {
        private static final Comparator<Fit> ORDER =
                Comparator.<Fit, Rank>comparing(fit -> fit.host.rank).thenComparingInt(fit -> fit.index);

        final Curve host;
        final int index;
        Check check = Check.UNASKED;

        Fit(Curve host, int index) {
            this.host = host;
            this.index = index;
        }
    }

    final Curve owner;
    final int index;
    final Signature signature;
    /** For the other family's orbit at an end of the owner. Such a sample is looked for on every family. */
    final @Nullable Junction junction;
    /** In the order of decisions, whatever the order in which they were found. */
    final List<Fit> fits = new ArrayList<>(0);

    Sample(Curve owner, int index, Signature signature, @Nullable Junction junction) {
        this.owner = owner;
        this.index = index;
        this.signature = signature;
        this.junction = junction;
    }

    /** Takes note of a fit, unless it could never count. */
    void fits(Curve host, int at) {
        boolean mayCount = junction != null
                || (host != owner
                        && (host.rank.isBefore(owner.rank) || host.precedes(owner, at))
                        && (owner.role != Role.PIECE || owner.resonance().equals(host.resonance())));
        if (mayCount) {
            Fit fit = new Fit(host, at);
            int place = Collections.binarySearch(fits, fit, Fit.ORDER);
            fits.add(place < 0 ? -1 - place : place, fit);
        }
    }
}
