/** Heteroclinic and homoclinic connections, and transfers with one manoeuvre. */
@NullMarked
package org.matrizant.continuation.connection;

import org.jspecify.annotations.NullMarked;
