/** The predictors and correctors among which a family chooses. */
@NullMarked
package org.matrizant.continuation.method;

import org.jspecify.annotations.NullMarked;
