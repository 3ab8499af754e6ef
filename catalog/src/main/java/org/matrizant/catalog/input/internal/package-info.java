/** Tables of orbits: their forms, their conventions, and the correction of their rows. No part of the library's API. */
@NullMarked
package org.matrizant.catalog.input.internal;

import org.jspecify.annotations.NullMarked;
