/** The compiler from expressions to JVM classes that expand a flow and its variations in Taylor series. */
@NullMarked
package org.matrizant.dynamics.taylor;

import org.jspecify.annotations.NullMarked;
