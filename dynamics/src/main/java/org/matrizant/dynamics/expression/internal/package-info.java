/** The inside of expressions, which programs should not rely on. */
@NullMarked
package org.matrizant.dynamics.expression.internal;

import org.jspecify.annotations.NullMarked;
