/** Integration of an orbit and its variations, with dense output and events. */
@NullMarked
package org.matrizant.dynamics.propagation;

import org.jspecify.annotations.NullMarked;
