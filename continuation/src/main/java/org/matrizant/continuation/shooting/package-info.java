/** The conditions that close an orbit, and the correctors that meet them. */
@NullMarked
package org.matrizant.continuation.shooting;

import org.jspecify.annotations.NullMarked;
