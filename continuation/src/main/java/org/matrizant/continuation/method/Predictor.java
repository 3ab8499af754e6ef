package org.matrizant.continuation.method;

import java.util.List;
import org.matrizant.continuation.shooting.Guess;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Station;

/** Guesses the next orbit of a family. */
public interface Predictor {
    /**
     * The orbit about {@code step} local units beyond {@code current}.
     *
     * @param behind the stations before it, the nearest first
     * @throws Setback when there is no guess to be had
     */
    Guess predict(List<Station> behind, Member current, double step);
}
