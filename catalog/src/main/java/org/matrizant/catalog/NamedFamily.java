package org.matrizant.catalog;

import org.matrizant.continuation.Family;

/** A family under the name that it has in a campaign. */
public record NamedFamily(String name, Family family) {}
