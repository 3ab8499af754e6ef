/** A periodic orbit and what is known of it. */
@NullMarked
package org.matrizant.continuation.orbit;

import org.jspecify.annotations.NullMarked;
