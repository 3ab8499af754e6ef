package org.matrizant.catalog.internal;

import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Streams of any length in bounded memory, with no transaction held between pages. */
public final class Pages {
    private Pages() {}

    /**
     * All the items of a query that is run page by page.
     *
     * @param after gives up to {@code size} items that follow its argument, or the first ones for an empty one
     */
    public static <T> Stream<T> of(int size, Function<Optional<T>, List<T>> after) {
        Iterator<T> items = new Iterator<>() {
            private List<T> page = after.apply(Optional.empty());
            private int next;

            @Override
            public boolean hasNext() {
                if (next == size) {
                    page = after.apply(Optional.of(page.get(size - 1)));
                    next = 0;
                }
                return next < page.size();
            }

            @Override
            public T next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return page.get(next++);
            }
        };
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(items, Spliterator.ORDERED), false);
    }
}
