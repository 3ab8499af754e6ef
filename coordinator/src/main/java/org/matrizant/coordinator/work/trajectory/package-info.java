/** Orbits that are carried into an ephemeris, as a kind of work. */
@NullMarked
package org.matrizant.coordinator.work.trajectory;

import org.jspecify.annotations.NullMarked;
