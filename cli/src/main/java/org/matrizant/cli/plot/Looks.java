package org.matrizant.cli.plot;

import java.awt.Color;
import java.util.List;
import org.matrizant.catalog.StoredFamily;

/** Gives each of some families a look of its own, and its line in a legend. The tiles of a search share one. */
final class Looks {
    /** The number is empty among few families. */
    record Look(Color colour, String number) {}

    private final boolean numbered;
    private final Legend legend;
    private int given;
    private boolean grid;

    Looks(List<StoredFamily> families, Legend legend) {
        this.numbered = areMany(families);
        this.legend = legend;
    }

    static boolean areMany(List<StoredFamily> families) {
        return families.stream().filter(family -> !family.isTile()).count() > Palette.MOST_UNNUMBERED;
    }

    Look next(StoredFamily family, String name) {
        if (family.isTile()) {
            if (!grid) {
                legend.line("grid", Palette.TILES, Chart.DOTTED);
            }
            grid = true;
            return new Look(Palette.TILES, "");
        }
        Look look = new Look(Palette.distinct(given++), numbered ? String.valueOf(given) : "");
        legend.line((look.number() + "  " + name).strip(), look.colour(), Chart.SOLID);
        return look;
    }
}
