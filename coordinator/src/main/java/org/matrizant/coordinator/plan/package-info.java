/** Which families a campaign has: branches, the families of a search, and the removal of what was traced twice. The result is that of taking them one by one in the order of their {@link org.matrizant.coordinator.plan.Rank}. They are traced ahead of their turn, as far as there are idle workers, and only the decisions keep that order. */
@NullMarked
package org.matrizant.coordinator.plan;

import org.jspecify.annotations.NullMarked;
