/** Expressions in a normal form, their parser and their symbolic derivatives. */
@NullMarked
package org.matrizant.dynamics.expression;

import org.jspecify.annotations.NullMarked;
