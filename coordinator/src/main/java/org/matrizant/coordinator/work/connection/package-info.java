/** Connections and transfers between orbits as a kind of work. */
@NullMarked
package org.matrizant.coordinator.work.connection;

import org.jspecify.annotations.NullMarked;
