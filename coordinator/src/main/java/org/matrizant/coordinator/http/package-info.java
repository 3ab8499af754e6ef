/** What a node serves over HTTP. */
@NullMarked
package org.matrizant.coordinator.http;

import org.jspecify.annotations.NullMarked;
