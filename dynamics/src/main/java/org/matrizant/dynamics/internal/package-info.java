/** What the numerics share among themselves, which programs should not rely on. */
@NullMarked
package org.matrizant.dynamics.internal;

import org.jspecify.annotations.NullMarked;
