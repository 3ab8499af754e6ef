/** The mesh of multiple shooting: where an orbit starts, and where its arc is cut into legs. */
@NullMarked
package org.matrizant.continuation.internal.mesh;

import org.jspecify.annotations.NullMarked;
