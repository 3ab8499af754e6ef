/** The commands, and the wiring of a node. */
@NullMarked
package org.matrizant.cli;

import org.jspecify.annotations.NullMarked;
