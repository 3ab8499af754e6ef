/** The numerics behind a planner's decisions. Their answers are not stored: a planner that starts afresh asks again. */
@NullMarked
package org.matrizant.coordinator.work.comparison;

import org.jspecify.annotations.NullMarked;
