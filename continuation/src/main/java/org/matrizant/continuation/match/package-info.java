/** Tells on which family an orbit lies, by numbers that do not depend on its start or on a mirror image. */
@NullMarked
package org.matrizant.continuation.match;

import org.jspecify.annotations.NullMarked;
