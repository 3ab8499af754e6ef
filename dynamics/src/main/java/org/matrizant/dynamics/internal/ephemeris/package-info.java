/** Bodies that move as a planetary ephemeris says, and flight among them. Times are seconds of TDB after J2000, and states are in km and km/s along the ICRF's axes. */
@NullMarked
package org.matrizant.dynamics.internal.ephemeris;

import org.jspecify.annotations.NullMarked;
