/** Campaign files. */
@NullMarked
package org.matrizant.coordinator.campaign;

import org.jspecify.annotations.NullMarked;
