/** The actor that pulls work, and computes it on a pool of its own. */
@NullMarked
package org.matrizant.worker;

import org.jspecify.annotations.NullMarked;
