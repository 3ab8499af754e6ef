package org.matrizant.cli.plot;

import java.awt.Color;
import java.util.function.IntUnaryOperator;
import org.jfree.chart.renderer.PaintScale;

/** Colours that readers with any colour vision can tell apart. */
final class Palette implements PaintScale {
    /** Okabe and Ito's (2008), without the yellow, and three of Paul Tol's. */
    private static final int[] DISTINCT = {
        0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x332288, 0x882255, 0x999933
    };

    /** Points of viridis (van der Walt and Smith 2015), short of its palest. */
    private static final int[] RAMP = {0x440154, 0x3b528b, 0x21918c, 0x5ec962, 0xd8e219};

    private final double least;
    private final double most;

    Palette(double least, double most) {
        this.least = least;
        this.most = most > least ? most : least + 1e-6;
    }

    static Color distinct(int i) {
        return new Color(DISTINCT[i % DISTINCT.length]);
    }

    @Override
    public double getLowerBound() {
        return least;
    }

    @Override
    public double getUpperBound() {
        return most;
    }

    @Override
    public Color getPaint(double value) {
        double place = Math.max(0, Math.min(0.9999, (value - least) / (most - least))) * (RAMP.length - 1);
        int i = (int) place;
        IntUnaryOperator channel = shift ->
                (int) ((RAMP[i] >> shift & 255) * (i + 1 - place) + (RAMP[i + 1] >> shift & 255) * (place - i));
        return new Color(channel.applyAsInt(16), channel.applyAsInt(8), channel.applyAsInt(0));
    }
}
