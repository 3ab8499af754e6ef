/** The messages between the coordinator and its workers, and their form on the wire. */
@NullMarked
package org.matrizant.protocol;

import org.jspecify.annotations.NullMarked;
