/** Orbits as tables for other programs. */
@NullMarked
package org.matrizant.catalog.export;

import org.jspecify.annotations.NullMarked;
