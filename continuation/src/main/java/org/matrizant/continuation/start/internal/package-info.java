/** Finding the orbit that a table's row stands for, and holding it against the row. No part of the library's API. */
@NullMarked
package org.matrizant.continuation.start.internal;

import org.jspecify.annotations.NullMarked;
