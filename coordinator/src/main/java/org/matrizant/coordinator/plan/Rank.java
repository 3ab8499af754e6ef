package org.matrizant.coordinator.plan;

import java.util.Arrays;

/**
 * A family's place in the order of decisions. First come the families that were asked for, then the rows of tables, then
 * their branches by generation; then the finds of a search, and their branches. Nothing in it depends on timing.
 */
final class Rank implements Comparable<Rank> {
    /** The tier, the generation, what orders the ancestors of generation 0, and then each birth and way. */
    private final long[] key;

    private Rank(long... key) {
        this.key = key;
    }

    static Rank asked(long id, boolean tentative) {
        return new Rank(0, 0, tentative ? 1 : 0, id);
    }

    /** Neighbours on the grid tend to lie on one family, so the finds are scattered, by the mixer of SplitMix64. */
    static Rank found(String tile, long tileId, int index) {
        long z = ((long) tile.hashCode() << 32) + index;
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return new Rank(1, 0, z ^ (z >>> 31), tileId, index);
    }

    Rank branch(int birth, int way) {
        long[] longer = Arrays.copyOf(key, key.length + 2);
        longer[1]++;
        longer[key.length] = birth;
        longer[key.length + 1] = way;
        return new Rank(longer);
    }

    boolean isBefore(Rank other) {
        return compareTo(other) < 0;
    }

    @Override
    public int compareTo(Rank other) {
        return Arrays.compare(key, other.key);
    }
}
