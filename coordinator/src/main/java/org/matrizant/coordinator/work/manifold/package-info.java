/** Stable and unstable manifolds as a kind of work. */
@NullMarked
package org.matrizant.coordinator.work.manifold;

import org.jspecify.annotations.NullMarked;
