/** Defining systems: the equations F(u) = 0 whose curves the continuation loop follows. */
@NullMarked
package org.matrizant.continuation.internal.system;

import org.jspecify.annotations.NullMarked;
