/** Natural families of periodic orbits as a plain library. Begin at {@link org.matrizant.continuation.Family}. */
@NullMarked
package org.matrizant.continuation;

import org.jspecify.annotations.NullMarked;
