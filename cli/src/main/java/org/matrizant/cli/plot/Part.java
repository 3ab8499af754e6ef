package org.matrizant.cli.plot;

import java.awt.Graphics2D;

/** A piece of a figure, with its size in points. */
interface Part {
    double width();

    double height();

    /** Draws it with its upper left corner at the origin. */
    void draw(Graphics2D graphics);
}
