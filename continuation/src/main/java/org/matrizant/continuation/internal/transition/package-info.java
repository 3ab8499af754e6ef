/** Carries an orbit of the circular problem into an ephemeris. Times are seconds of TDB after J2000, and states are in km and km/s along the ICRF's axes. */
@NullMarked
package org.matrizant.continuation.internal.transition;

import org.jspecify.annotations.NullMarked;
