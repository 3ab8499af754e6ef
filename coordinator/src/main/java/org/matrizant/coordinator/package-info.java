/** The coordinator: it keeps each family's frontier moving, and is the only writer of orbits. */
@NullMarked
package org.matrizant.coordinator;

import org.jspecify.annotations.NullMarked;
