package org.matrizant.continuation.orbit;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** An enum constant that users read and type in lower case, with hyphens. */
public interface Labelled {
    String name();

    default String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The constant with a label that is known to be right. */
    static <E extends Enum<E> & Labelled> E parse(Class<E> type, String label) {
        return Enum.valueOf(type, label.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** The constants of an enum by their labels, in their order. */
    static <E extends Enum<E> & Labelled> Map<String, E> byLabel(Class<E> type) {
        Map<String, E> constants = new LinkedHashMap<>();
        for (E constant : type.getEnumConstants()) {
            constants.put(constant.label(), constant);
        }
        return constants;
    }
}
