/** The wiring of a process: its actors, its place in a cluster, and its HTTP server. */
@NullMarked
package org.matrizant.cli.node;

import org.jspecify.annotations.NullMarked;
