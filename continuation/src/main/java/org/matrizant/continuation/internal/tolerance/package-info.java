/**
 * The tolerances of this module by topic, each with its unit and its reason. A change of any may change the bits of a
 * family.
 *
 * <p>Local units are those of {@link org.matrizant.continuation.shooting.Metric}. The blur of an orbit is how far
 * rounding may have moved it, in those units. An index is k = λ + 1/λ, for a multiplier λ.
 */
@NullMarked
package org.matrizant.continuation.internal.tolerance;

import org.jspecify.annotations.NullMarked;
