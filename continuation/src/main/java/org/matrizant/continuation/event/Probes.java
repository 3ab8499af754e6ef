package org.matrizant.continuation.event;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The points that are known within one step, by their places from 0 to its length. */
final class Probes<T> {
    /** A point and its place. */
    record Probe<T>(double place, T point) {}

    /** Finds the point at about a place between two probes. */
    @FunctionalInterface
    interface Source<T> {
        Probe<T> between(Probe<T> before, Probe<T> after, double place);
    }

    private final List<Probe<T>> all = new ArrayList<>();
    private final Source<T> source;

    Probes(T first, double length, T last, Source<T> source) {
        this.source = source;
        Collections.addAll(all, new Probe<>(0, first), new Probe<>(length, last));
    }

    int size() {
        return all.size();
    }

    double place(int i) {
        return all.get(i).place();
    }

    T point(int i) {
        return all.get(i).point();
    }

    List<T> points() {
        List<T> points = new ArrayList<>();
        for (Probe<T> probe : all) {
            points.add(probe.point());
        }
        return points;
    }

    T first() {
        return point(0);
    }

    T last() {
        return point(size() - 1);
    }

    double length() {
        return place(size() - 1);
    }

    /** The probe at which the interval that holds a place begins. */
    int interval(double place) {
        int i = 0;
        while (i + 2 < size() && place(i + 1) <= place) {
            i++;
        }
        return i;
    }

    /** Finds the point at a place, and keeps it. */
    Probe<T> add(double place) {
        int i = interval(place);
        Probe<T> probe = source.between(all.get(i), all.get(i + 1), place);
        all.add(i + 1, probe);
        return probe;
    }
}
