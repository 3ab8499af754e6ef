/** What is shared with flight tools: epochs, SPK kernels, and the files of a trajectory. */
@NullMarked
package org.matrizant.catalog.internal.flight;

import org.jspecify.annotations.NullMarked;
