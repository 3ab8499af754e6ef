/** The cuts of two manifolds, their crossings, and the shooting that refines those. */
@NullMarked
package org.matrizant.continuation.internal.connection;

import org.jspecify.annotations.NullMarked;
