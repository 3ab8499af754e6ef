/** Coordinates and times in which a collision with a body is a regular point of the equations. */
@NullMarked
package org.matrizant.dynamics.chart;

import org.jspecify.annotations.NullMarked;
