package org.matrizant.coordinator.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import org.matrizant.catalog.StoredFamily;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;

/** Where a page begins. Orbits that are stored meanwhile do not shift it, as they would an offset. */
record Cursor(String campaign, String family, int index) {
    static final Cursor FIRST = new Cursor("", "", Integer.MIN_VALUE);

    static Cursor parse(String text) {
        try {
            String[] parts = new String(Base64.getUrlDecoder().decode(text), UTF_8).split("\n", -1);
            return new Cursor(Names.checked(parts[0]), parts[1].replace("\0", ""), Integer.parseInt(parts[2]));
        } catch (IllegalArgumentException | IndexOutOfBoundsException | BadInput e) {
            throw new BadInput("give the 'next' of the page before");
        }
    }

    boolean isIn(StoredFamily stored) {
        return stored.campaign().equals(campaign) && stored.name().equals(family);
    }

    String text() {
        return Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString((campaign + "\n" + family + "\n" + index).getBytes(UTF_8));
    }
}
