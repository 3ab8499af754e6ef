/** The search of one tile of the grid. Not part of the library. */
@NullMarked
package org.matrizant.continuation.search.internal;

import org.jspecify.annotations.NullMarked;
