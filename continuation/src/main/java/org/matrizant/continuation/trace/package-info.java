/** The continuation loop: frontier, predictor, step control and the ends of a family. */
@NullMarked
package org.matrizant.continuation.trace;

import org.jspecify.annotations.NullMarked;
