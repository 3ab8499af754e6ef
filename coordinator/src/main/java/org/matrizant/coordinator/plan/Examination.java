package org.matrizant.coordinator.plan;

import java.util.Optional;

/** Goes through samples in their order, to the first that lies on another family, and asks what is not known yet. */
final class Examination {
    /** So many places are tried for a family's sample: near a bifurcation many families come close. */
    private static final int MOST_FITS = 12;

    private final Inquiries inquiries;
    /** How many more questions may be out. Most first ones hold; each that fails allows one more. */
    private int allowed = 2;

    private boolean certain = true;

    Examination(Inquiries inquiries) {
        this.inquiries = inquiries;
    }

    /** The first family that is known to hold the sample. */
    Optional<Curve> host(Sample sample) {
        int tried = 0;
        for (Sample.Fit fit : sample.fits) {
            if (!(sample.junction != null ? fit.host.keeps(fit.index) : fit.host.precedes(sample.owner, fit.index))) {
                continue;
            }
            if (sample.junction == null && ++tried > MOST_FITS) {
                break;
            }
            if (fit.check == Sample.Check.HOLDS) {
                return Optional.of(fit.host);
            }
            if (fit.check == Sample.Check.FAILS) {
                allowed++;
                continue;
            }
            certain = false;
            if (allowed > 0) {
                allowed--;
                if (fit.check == Sample.Check.UNASKED) {
                    inquiries.check(sample, fit);
                }
            }
        }
        return Optional.empty();
    }

    /** Whether no answer that is still to come could change what was found. */
    boolean isCertain() {
        return certain;
    }
}
