/** The grid search for symmetric planar orbits, after Restrepo and Russell (2018). */
@NullMarked
package org.matrizant.continuation.search;

import org.jspecify.annotations.NullMarked;
