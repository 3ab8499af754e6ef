/** What the other modules share of the numerics, and programs should not rely on. */
@NullMarked
package org.matrizant.continuation.internal;

import org.jspecify.annotations.NullMarked;
