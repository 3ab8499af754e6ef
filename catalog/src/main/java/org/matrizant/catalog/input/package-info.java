/** Reading what users give, and telling them what is wrong with it. */
@NullMarked
package org.matrizant.catalog.input;

import org.jspecify.annotations.NullMarked;
