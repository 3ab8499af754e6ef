/** The kinds of work, each in a package of its own, and the ledgers in which their tasks stand. */
@NullMarked
package org.matrizant.coordinator.work;

import org.jspecify.annotations.NullMarked;
