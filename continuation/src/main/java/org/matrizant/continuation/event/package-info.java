/** Special orbits between two steps, and how they are located. */
@NullMarked
package org.matrizant.continuation.event;

import org.jspecify.annotations.NullMarked;
