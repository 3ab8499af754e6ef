/** The coordinator's state, as an immutable value that knows no actor, clock or database. */
@NullMarked
package org.matrizant.coordinator.schedule;

import org.jspecify.annotations.NullMarked;
