/** Families of two-dimensional invariant tori, which grow from a centre pair of a periodic orbit. */
@NullMarked
package org.matrizant.continuation.torus;

import org.jspecify.annotations.NullMarked;
