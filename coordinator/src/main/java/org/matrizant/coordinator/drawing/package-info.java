/** What plots and the explorer show of manifolds, connections, tori and trajectories. */
@NullMarked
package org.matrizant.coordinator.drawing;

import org.jspecify.annotations.NullMarked;
