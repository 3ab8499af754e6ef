/** The linear algebra of the inner loop. */
@NullMarked
package org.matrizant.continuation.algebra;

import org.jspecify.annotations.NullMarked;
