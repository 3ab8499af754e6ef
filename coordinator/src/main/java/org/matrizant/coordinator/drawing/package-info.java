/** What plots and the explorer show of manifolds, connections and tori. */
@NullMarked
package org.matrizant.coordinator.drawing;

import org.jspecify.annotations.NullMarked;
