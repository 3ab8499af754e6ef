/** What Prometheus is told. No metric is labelled by family or campaign, of which there may be thousands. */
@NullMarked
package org.matrizant.coordinator.metrics;

import org.jspecify.annotations.NullMarked;
