/** The stable and unstable manifolds of an orbit. */
@NullMarked
package org.matrizant.continuation.manifold;

import org.jspecify.annotations.NullMarked;
