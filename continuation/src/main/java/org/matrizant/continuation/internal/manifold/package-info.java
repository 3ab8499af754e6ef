/** What manifolds, connections and tori share: eigenvectors round an orbit, sections, and flights. */
@NullMarked
package org.matrizant.continuation.internal.manifold;

import org.jspecify.annotations.NullMarked;
