/** Integrates the arc of an orbit, leg by leg, as multiple shooting needs it. */
@NullMarked
package org.matrizant.continuation.internal.arc;

import org.jspecify.annotations.NullMarked;
