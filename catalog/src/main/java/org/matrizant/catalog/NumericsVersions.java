package org.matrizant.catalog;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;

/**
 * The numerics versions of a campaign. One version gives the same bits anywhere; two may differ in an orbit's digits,
 * in its label, and in where a family ends.
 *
 * @param computedBy those that have stored a part of the campaign, in ascending order
 * @param current the one that would go on with it: that of the program which has read the catalog
 */
public record NumericsVersions(List<Integer> computedBy, int current) {
    /** A system property overrides it, as it does the node's setting of that name. A test holds the two equal. */
    private static final int OWN = Integer.getInteger("matrizant.numerics-version", 2);

    public NumericsVersions {
        computedBy = computedBy.stream().distinct().sorted().toList();
    }

    /** This program's numerics version. */
    public static int own() {
        return OWN;
    }

    /** Whether computing the campaign afresh with the current version is sure to give the bits that are stored. */
    public boolean isReproducible() {
        return computedBy.stream().allMatch(version -> version == current);
    }

    /** Such as "numerics versions 1, 2". */
    public String description() {
        return (computedBy.size() == 1 ? "numerics version " : "numerics versions ")
                + computedBy.stream().map(String::valueOf).collect(joining(", "));
    }

    /** What to tell whoever resumes or extends the campaign, if another version has had a part in it. */
    public Optional<String> warning() {
        return isReproducible()
                ? Optional.empty()
                : Optional.of("computed by " + description() + ", and any more of it by version " + current
                        + ". Stored orbits stay as they are, so a fresh run may differ in digits, labels and ends."
                        + " For one version throughout, compute it under a new name.");
    }
}
