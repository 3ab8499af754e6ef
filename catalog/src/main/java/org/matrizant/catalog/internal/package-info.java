/** The stored forms, and the statements by which a coordinator changes a catalog. No part of the library. */
@NullMarked
package org.matrizant.catalog.internal;

import org.jspecify.annotations.NullMarked;
