/** What manifolds, connections, tori and trajectories share as kinds of work: the members that they start from, and how they are read back. */
@NullMarked
package org.matrizant.coordinator.work.structure;

import org.jspecify.annotations.NullMarked;
