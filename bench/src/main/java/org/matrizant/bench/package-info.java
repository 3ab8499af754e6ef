/** Measurements of the product beside its peers, as ratios from one run. */
@NullMarked
package org.matrizant.bench;

import org.jspecify.annotations.NullMarked;
