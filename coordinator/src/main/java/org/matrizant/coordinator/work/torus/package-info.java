/** Families of invariant tori as a kind of work. */
@NullMarked
package org.matrizant.coordinator.work.torus;

import org.jspecify.annotations.NullMarked;
