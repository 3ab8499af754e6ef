/** The correction, the continuation and the measures of invariant circles. */
@NullMarked
package org.matrizant.continuation.internal.torus;

import org.jspecify.annotations.NullMarked;
