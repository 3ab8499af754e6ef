/** The work that gives orbits: tracing one end of a family, and searching a tile. */
@NullMarked
package org.matrizant.coordinator.work.orbits;

import org.jspecify.annotations.NullMarked;
