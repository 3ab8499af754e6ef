/** The catalog: the only durable state, with campaigns, each family's frontiers, and orbits. */
@NullMarked
package org.matrizant.catalog;

import org.jspecify.annotations.NullMarked;
