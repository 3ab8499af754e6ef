package org.matrizant.catalog;

import org.matrizant.continuation.Family;

/**
 * A family under the name that it has in a campaign.
 *
 * @param tentative whether it is left out when it lies on an earlier one, as the rows of a table may
 */
public record NamedFamily(String name, Family family, boolean tentative) {
    public NamedFamily(String name, Family family) {
        this(name, family, false);
    }

    public NamedFamily with(Family other) {
        return new NamedFamily(name, other, tentative);
    }
}
