/** What follows when all of a campaign's families have ended: branches, the families of a search, and the removal of what was traced twice. Each step is a function of the catalog alone, taken in a fixed order. */
@NullMarked
package org.matrizant.coordinator.plan;

import org.jspecify.annotations.NullMarked;
