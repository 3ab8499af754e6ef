/** States, matrizants and reflections: the values that cross every module. */
@NullMarked
package org.matrizant.dynamics;

import org.jspecify.annotations.NullMarked;
