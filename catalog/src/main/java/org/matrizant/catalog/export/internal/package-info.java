/** Questions about orbits and their answers, as the commands, the API and the explorer share them. */
@NullMarked
package org.matrizant.catalog.export.internal;

import org.jspecify.annotations.NullMarked;
