/** The monodromy matrix of a corrected orbit, and its Floquet multipliers. */
@NullMarked
package org.matrizant.continuation.internal.floquet;

import org.jspecify.annotations.NullMarked;
