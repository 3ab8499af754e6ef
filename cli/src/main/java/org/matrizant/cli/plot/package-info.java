/** Figures for papers, drawn by JFreeChart. */
@NullMarked
package org.matrizant.cli.plot;

import org.jspecify.annotations.NullMarked;
