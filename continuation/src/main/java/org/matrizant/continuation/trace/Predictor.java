package org.matrizant.continuation.trace;

import org.matrizant.continuation.shooting.Guess;
import org.matrizant.dynamics.model.Model;

/** Guesses the next orbit of a family. */
public interface Predictor {
    Guess predict(Model model, Frontier frontier);
}
