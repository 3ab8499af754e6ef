/** Where families begin, and the recipes of the built-in ones. */
@NullMarked
package org.matrizant.continuation.start;

import org.jspecify.annotations.NullMarked;
